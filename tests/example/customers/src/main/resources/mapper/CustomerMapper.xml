<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="com.example.shop.mapper.CustomerMapper">

  <resultMap id="customer" type="Customer">
    <id property="id" column="id"/>
    <result property="createdAt" column="created_at"/>
    <result property="name" column="name"/>
    <result property="email" column="email"/>
    <association property="address" javaType="Address">
      <result property="street" column="street"/>
      <result property="city" column="city"/>
    </association>
  </resultMap>

  <sql id="columns">id, created_at, name, email, street, city</sql>

  <select id="findById" resultMap="customer">
    select <include refid="columns"/> from customers where id = #{id}
  </select>

  <select id="search" resultMap="customer">
    select <include refid="columns"/> from customers
    <where>
      <if test="example.name != null">name like #{example.name}</if>
      <if test="example.address != null">
        and city = #{example.address.city}
      </if>
    </where>
    limit #{limit}
  </select>

  <insert id="insert" parameterType="Customer" useGeneratedKeys="true" keyProperty="id">
    insert into customers (name, email, street, city)
    values (#{name}, #{email}, #{address.street}, #{address.city})
  </insert>

  <update id="save" databaseId="h2">
    merge into customers (email, name, city) key (email)
    values (#{email}, #{name}, #{address.city})
  </update>

  <update id="save" databaseId="mysql">
    insert into customers (email, name, city)
    values (#{email}, #{name}, #{address.city})
    on duplicate key update name = values(name), city = values(city)
  </update>
</mapper>
