package dev.crease.internal.linear;

import java.util.Arrays;

/** A growing list of indexed values: one column of a factor. */
final class Entries {
  int[] indices;
  double[] values;
  int size;

  Entries(int capacity) {
    indices = new int[capacity];
    values = new double[capacity];
  }

  void add(int index, double value) {
    if (size == indices.length) {
      indices = Arrays.copyOf(indices, 2 * size + 2);
      values = Arrays.copyOf(values, 2 * size + 2);
    }
    indices[size] = index;
    values[size++] = value;
  }

  /** Takes out the entry with an index and returns its value, which is zero if there is none. */
  double remove(int index) {
    for (int i = 0; i < size; i++) {
      if (indices[i] == index) {
        double value = values[i];
        indices[i] = indices[--size];
        values[i] = values[size];
        return value;
      }
    }
    return 0;
  }

  double largest() {
    double largest = 0;
    for (int i = 0; i < size; i++) {
      double magnitude = Math.abs(values[i]);
      largest = magnitude > largest ? magnitude : largest;
    }
    return largest;
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i] * vector[indices[i]];
    }
    return sum;
  }

  void subtractFrom(double factor, double[] vector) {
    for (int i = 0; i < size; i++) {
      vector[indices[i]] -= factor * values[i];
    }
  }
}
