package com.example.shop.model;

import java.time.Instant;

/** What every stored row has. */
public abstract class Entity {
  private Long id;
  private Instant createdAt;

  public Long getId() { return id; }
  public void setId(Long id) { this.id = id; }

  public Instant getCreatedAt() { return createdAt; }
  public void setCreatedAt(Instant createdAt) { this.createdAt = createdAt; }
}
