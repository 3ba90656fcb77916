package com.example.shop.model;

/** Where a customer lives, or where an order goes. */
public class Address {
  private String street;
  private String city;

  public String getStreet() { return street; }
  public void setStreet(String street) { this.street = street; }

  public String getCity() { return city; }
  public void setCity(String city) { this.city = city; }
}
