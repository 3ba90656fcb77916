package com.example.shop.model;

/** One product in an order. */
public class OrderLine extends Entity {
  private String sku;
  private int quantity;

  public String getSku() { return sku; }
  public void setSku(String sku) { this.sku = sku; }

  public int getQuantity() { return quantity; }
  public void setQuantity(int quantity) { this.quantity = quantity; }
}
