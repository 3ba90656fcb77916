<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="com.example.shop.mapper.OrderMapper">

  <resultMap id="order" type="Order">
    <id property="id" column="id"/>
    <result property="shipTo.street" column="street"/>
    <result property="shipTo.city" column="city"/>
    <association property="customer" column="customer_id"
                 select="com.example.shop.mapper.CustomerMapper.findById"/>
    <collection property="lines" ofType="OrderLine">
      <id property="id" column="line_id"/>
      <result property="sku" column="sku"/>
      <result property="quantity" column="quantity"/>
    </collection>
  </resultMap>

  <select id="findByCustomer" resultMap="order">
    select o.id, o.customer_id, o.street, o.city, l.id as line_id, l.sku, l.quantity
    from orders o left join order_lines l on l.order_id = o.id
    where o.customer_id = #{customerId}
  </select>

  <insert id="insert" parameterType="Order" useGeneratedKeys="true" keyProperty="id">
    insert into orders (customer_id, street, city)
    values (#{customer.id}, #{shipTo.street}, #{shipTo.city})
  </insert>

  <insert id="insertLines">
    insert into order_lines (order_id, sku, quantity) values
    <foreach collection="lines" item="line" separator=",">
      (#{orderId}, #{line.sku}, #{line.quantity})
    </foreach>
  </insert>
</mapper>
