package dev.crease.internal.tape;

/** A mutable interval, for results that must not be allocated. It is empty if its ends cross. */
public final class Span {
  public double lower;
  public double upper;

  void set(double least, double most) {
    lower = least;
    upper = most;
  }

  void clear() {
    set(Outward.INFINITY, -Outward.INFINITY);
  }

  /** Grows to hold an interval, unless that is empty. */
  void include(double least, double most) {
    if (least <= most) {
      lower = least < lower ? least : lower;
      upper = most > upper ? most : upper;
    }
  }

  /** Grows to hold what two intervals share. */
  void includeCommon(double least, double most, double from, double to) {
    include(least > from ? least : from, most < to ? most : to);
  }
}
