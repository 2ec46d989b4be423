package dev.crease.problem.location;

import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** The chart of coordinates that are planar already. */
record PlanarChart() implements Chart {
  @Override
  public boolean isDegrees() {
    return false;
  }

  @Override
  public Point toPlane(Point user) {
    return user;
  }

  @Override
  public Point fromPlane(Point plane) {
    return plane;
  }

  @Override
  public boolean covers(Point plane) {
    return true;
  }

  @Override
  public Point conventional(Point user) {
    return user;
  }

  @Override
  public double distortion(Point plane) {
    return 0;
  }

  @Override
  public void trace(Segment user, ToDoubleFunction<Point> tolerance, Consumer<Segment> chords) {
    chords.accept(user);
  }

  @Override
  public void traceBack(Segment plane, double tolerance, Consumer<Segment> chords) {
    chords.accept(plane);
  }
}
