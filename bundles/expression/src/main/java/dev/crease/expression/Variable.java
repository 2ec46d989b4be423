package dev.crease.expression;

import static java.util.Objects.requireNonNull;

/** An unknown, whose value is one coordinate of a point. */
public final class Variable extends Expression {
  private final int index;
  private final String name;

  private Variable(int index, String name) {
    super(Degree.LINEAR, NONE);
    this.index = index;
    this.name = name;
  }

  /** A variable for expressions that stand alone. A model makes its own. */
  public static Variable of(int index, String name) {
    if (index < 0) {
      throw new IllegalArgumentException("the index of " + name + " is negative");
    }
    return new Variable(index, requireNonNull(name));
  }

  /** Its coordinate in a point. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }
}
