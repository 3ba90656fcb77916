<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE configuration PUBLIC "-//mybatis.org//DTD Config 3.0//EN" "https://mybatis.org/dtd/mybatis-3-config.dtd">
<configuration>
  <typeAliases>
    <package name="com.example.shop.model"/>
  </typeAliases>

  <environments default="memory">
    <environment id="memory">
      <transactionManager type="JDBC"/>
      <dataSource type="UNPOOLED">
        <property name="driver" value="org.h2.Driver"/>
        <property name="url" value="jdbc:h2:mem:shop"/>
      </dataSource>
    </environment>
  </environments>

  <databaseIdProvider type="DB_VENDOR">
    <property name="H2" value="h2"/>
    <property name="MySQL" value="mysql"/>
  </databaseIdProvider>

  <mappers>
    <mapper resource="mapper/CustomerMapper.xml"/>
    <mapper resource="mapper/OrderMapper.xml"/>
  </mappers>
</configuration>
