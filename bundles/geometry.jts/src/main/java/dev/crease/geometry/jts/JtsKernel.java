package dev.crease.geometry.jts;

import dev.crease.geometry.Affine;
import dev.crease.geometry.Envelope;
import dev.crease.geometry.Figure;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Region;
import dev.crease.geometry.Segment;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.osgi.service.component.annotations.Component;

/** The standard {@link GeometryKernel}. */
@Component
public final class JtsKernel implements GeometryKernel {
  /** Polygons found valid when they were read need no second look when they are used. */
  private final Set<Polygon> valid =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  public JtsKernel() {}

  @Override
  public int orientation(Point a, Point b, Point c) {
    return Orientation.index(Jts.of(a), Jts.of(b), Jts.of(c));
  }

  @Override
  public Optional<Defect> findDefect(Polygon polygon) {
    if (valid.contains(polygon)) {
      return Optional.empty();
    }
    TopologyValidationError error = new IsValidOp(Jts.of(polygon)).getValidationError();
    if (error == null) {
      valid.add(polygon);
      return Optional.empty();
    }
    return Optional.of(new Defect(cause(error), Jts.point(error.getCoordinate())));
  }

  @Override
  public List<Polygon> union(List<Polygon> polygons, BooleanSupplier stop) {
    Runnable checkpoint = checkpoint(stop);
    for (Polygon polygon : polygons) {
      checkpoint.run();
      findDefect(polygon)
          .ifPresent(
              defect -> {
                throw new IllegalArgumentException(defect.toString());
              });
    }
    return PolygonUnion.of(polygons, checkpoint);
  }

  @Override
  public Region outside(List<Polygon> forbidden, BooleanSupplier stop) {
    return new FreeRegion(new Area(union(forbidden, stop)), null, checkpoint(stop));
  }

  @Override
  public Region outside(List<Polygon> forbidden, List<Polygon> within, BooleanSupplier stop) {
    return new FreeRegion(
        new Area(union(forbidden, stop)), new Area(union(within, stop)), checkpoint(stop));
  }

  @Override
  public Envelope envelope(List<Affine> pieces) {
    return new UpperEnvelope(pieces);
  }

  @Override
  public Figure assemble(List<Polygon> areas, List<Segment> segments, double tolerance) {
    return FigureAssembly.of(areas, segments, tolerance);
  }

  private static Runnable checkpoint(BooleanSupplier stop) {
    return () -> {
      if (stop.getAsBoolean()) {
        throw new CancellationException();
      }
    };
  }

  private static String cause(TopologyValidationError error) {
    return switch (error.getErrorType()) {
      case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "a hole lies outside its polygon";
      case TopologyValidationError.NESTED_HOLES -> "a hole lies inside another hole";
      case TopologyValidationError.DISCONNECTED_INTERIOR -> "holes cut the polygon in two";
      case TopologyValidationError.SELF_INTERSECTION,
          TopologyValidationError.RING_SELF_INTERSECTION ->
          "the polygon intersects itself";
      default -> "the polygon is not valid (" + error.getMessage() + ")";
    };
  }
}
