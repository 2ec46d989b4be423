package com.example.knapsack;

import dev.crease.api.Problem;
import dev.crease.api.Sense;
import java.util.List;

/** Choose the items of the greatest total value whose weights fit a capacity. */
record Knapsack(List<Item> items, long capacity) implements Problem {
  record Item(String name, long value, long weight) {}

  Knapsack {
    items = List.copyOf(items);
  }

  @Override
  public String describe() {
    return "knapsack: " + items.size() + " items, capacity " + capacity;
  }

  @Override
  public Sense sense() {
    return Sense.MAXIMISE;
  }
}
