package dev.crease.problem.model;

import dev.crease.expression.Comparison;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Terms;
import dev.crease.expression.Variable;
import dev.crease.geometry.Polygon;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;

/** A closed region that a model can forbid. */
@ProviderType
public sealed interface Shape {
  int dimension();

  static Shape polygons(Polygon... polygons) {
    return new Polygons(List.of(polygons));
  }

  static Shape convex(ConvexSet set) {
    return new Bumpy(List.of(set));
  }

  /** A convex set with convex bumps on it. Each bump must overlap the core. */
  static Shape bumpy(ConvexSet core, ConvexSet... bumps) {
    return new Bumpy(Stream.concat(Stream.of(core), Stream.of(bumps)).toList());
  }

  static Shape ball(double radius, double... centre) {
    return new Ball(Arrays.stream(centre).boxed().toList(), radius);
  }

  /**
   * The polyhedron that some linear inequalities describe, with {@code point} for its coordinates.
   *
   * @throws IllegalArgumentException if one is an equation, is not linear, or has other variables
   */
  static Shape polyhedron(List<Variable> point, List<Comparison> inequalities) {
    return new Polyhedron(
        point.size(), inequalities.stream().map(each -> HalfSpace.of(point, each)).toList());
  }

  /** Valid polygons, which may overlap and have holes. */
  record Polygons(List<Polygon> polygons) implements Shape {
    public Polygons {
      polygons = List.copyOf(polygons);
    }

    @Override
    public int dimension() {
      return 2;
    }
  }

  /** The union of convex sets in the plane. */
  record Bumpy(List<ConvexSet> parts) implements Shape {
    public Bumpy {
      parts = List.copyOf(parts);
    }

    @Override
    public int dimension() {
      return 2;
    }
  }

  /** A Euclidean ball. */
  record Ball(List<Double> centre, double radius) implements Shape {
    public Ball {
      centre = List.copyOf(centre);
      if (centre.isEmpty() || !centre.stream().allMatch(Double::isFinite)) {
        throw new IllegalArgumentException("a ball needs a finite centre");
      }
      if (!(0 < radius && radius <= 1e15)) {
        throw new IllegalArgumentException(
            "the radius of a ball must be positive, and at most 1e15");
      }
    }

    @Override
    public int dimension() {
      return centre.size();
    }
  }

  /** The points that lie in every half-space. It may be unbounded or empty. */
  record Polyhedron(int dimension, List<HalfSpace> faces) implements Shape {
    public Polyhedron {
      faces = List.copyOf(faces);
      if (faces.stream().anyMatch(face -> face.normal.size() != dimension)) {
        throw new IllegalArgumentException("a face of the polyhedron has another dimension");
      }
    }
  }

  /** The points with {@code normal . x <= offset}. */
  record HalfSpace(List<Double> normal, double offset) {
    public HalfSpace {
      normal = List.copyOf(normal);
      if (!Double.isFinite(offset) || !normal.stream().allMatch(Double::isFinite)) {
        throw new IllegalArgumentException("a face of a polyhedron needs finite numbers");
      }
      if (normal.stream().allMatch(coefficient -> coefficient == 0)) {
        throw new IllegalArgumentException("a face of a polyhedron needs a variable");
      }
    }

    private static HalfSpace of(List<Variable> point, Comparison inequality) {
      if (inequality.relation() == Comparison.Relation.EQUAL) {
        throw new IllegalArgumentException(
            "a polyhedron with an equation has no interior to forbid");
      }
      Expression difference = inequality.difference();
      if (!difference.degree().isWithin(Degree.LINEAR)) {
        throw new IllegalArgumentException("the inequalities of a polyhedron must be linear");
      }
      double sign = inequality.relation() == Comparison.Relation.AT_MOST ? 1 : -1;
      Terms terms = Terms.of(difference);
      double[] normal = new double[point.size()];
      for (int i = 0; i < terms.size(); i++) {
        int axis = point.indexOf((Variable) terms.atom(i));
        if (axis < 0) {
          throw new IllegalArgumentException(terms.atom(i) + " is not a coordinate of the point");
        }
        normal[axis] += sign * terms.weight(i);
      }
      return new HalfSpace(Arrays.stream(normal).boxed().toList(), -sign * terms.constant());
    }
  }
}
