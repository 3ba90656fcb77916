package com.example.shop.model;

import java.util.List;

/** One purchase by one customer. */
public class Order extends Entity {
  private Customer customer;
  private Address shipTo;
  private List<OrderLine> lines;

  public Customer getCustomer() { return customer; }
  public void setCustomer(Customer customer) { this.customer = customer; }

  public Address getShipTo() { return shipTo; }
  public void setShipTo(Address shipTo) { this.shipTo = shipTo; }

  public List<OrderLine> getLines() { return lines; }
  public void setLines(List<OrderLine> lines) { this.lines = lines; }
}
