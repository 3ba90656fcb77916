package com.example.shop.model;

/** Someone who can place orders. */
public class Customer extends Entity {
  private String name;
  private String email;
  private Address address;
  /** No mapper has it yet. A code action adds it to them. */
  private String phone;

  public String getName() { return name; }
  public void setName(String name) { this.name = name; }

  public String getEmail() { return email; }
  public void setEmail(String email) { this.email = email; }

  public Address getAddress() { return address; }
  public void setAddress(Address address) { this.address = address; }
}
