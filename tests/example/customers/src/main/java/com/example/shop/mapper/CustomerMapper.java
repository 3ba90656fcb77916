package com.example.shop.mapper;

import com.example.shop.model.Customer;
import java.util.List;
import org.apache.ibatis.annotations.Param;

public interface CustomerMapper {
  Customer findById(@Param("id") long id);

  List<Customer> search(@Param("example") Customer example, @Param("limit") int limit);

  int insert(Customer customer);

  /** Inserts or updates, which each database spells in its own way. */
  int save(Customer customer);
}
