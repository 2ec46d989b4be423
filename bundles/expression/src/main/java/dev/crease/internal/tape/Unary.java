package dev.crease.internal.tape;

/** A function of one variable whose shape is known. */
public sealed interface Unary permits Monomial, Transcendental, Kinked {
  double value(double x);

  double slope(double x);

  /** Holds the values over the part of an interval where it is defined. */
  void range(double from, double to, Span values);

  /** Holds the points of an interval whose values lie in another. */
  void invert(double from, double to, double least, double most, Span points);

  /** Holds the slopes over an interval on which it is regular. */
  void slopes(double from, double to, Span slopes);

  /** Whether it is defined and has finite slopes on an interval, and a little beyond. */
  boolean isRegular(double from, double to);

  /** Whether it is defined on the whole inside of an interval. */
  boolean isUnbroken(double from, double to);

  /** The first kink or point of inflection above a point; infinite if there is none. */
  double nextJoint(double x);

  /** The sign of the curvature at a point between joints. */
  int bend(double x);
}
