package dev.crease.internal.regions;

import dev.crease.api.Input;
import dev.crease.api.InputException;

/** A line and column of a file, counted from 1. */
public record Place(Input input, int line, int column) {
  public InputException fault(String cause) {
    return InputException.at(input, line, column, cause);
  }
}
