package com.example.shop.mapper;

import com.example.shop.model.Order;
import com.example.shop.model.OrderLine;
import java.util.List;
import org.apache.ibatis.annotations.Param;

public interface OrderMapper {
  List<Order> findByCustomer(@Param("customerId") long customerId);

  int insert(Order order);

  int insertLines(@Param("orderId") long orderId, @Param("lines") List<OrderLine> lines);
}
