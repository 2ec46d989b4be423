package dev.crease.problem.model;

import dev.crease.expression.Comparison;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.internal.results.Counts;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;

/** A condition that a model's variables must meet. */
@ProviderType
public sealed interface Constraint {
  String name();

  /** Every expression and variable that it is stated in. */
  List<Expression> expressions();

  /** {@code lower <= body <= upper}, where either limit may be infinite. */
  record Range(String name, double lower, Expression body, double upper) implements Constraint {
    public Range {
      if (Double.isNaN(lower) || Double.isNaN(upper)) {
        throw new IllegalArgumentException("a limit of " + name + " is not a number");
      }
    }

    /** The range that a comparison states, with its constant as the limit. */
    public static Range of(String name, Comparison comparison) {
      Expression body = comparison.difference();
      double limit = 0;
      if (body instanceof Sum sum) {
        limit -= sum.constant();
        body = sum.withoutConstant();
      }
      Comparison.Relation relation = comparison.relation();
      return new Range(
          name,
          relation == Comparison.Relation.AT_MOST ? Double.NEGATIVE_INFINITY : limit,
          body,
          relation == Comparison.Relation.AT_LEAST ? Double.POSITIVE_INFINITY : limit);
    }

    @Override
    public List<Expression> expressions() {
      return List.of(body);
    }
  }

  /**
   * A range that holds for every value of some indices in a closed box.
   *
   * @param indices made by {@link Variable#of}, with the indices 0, 1, ...; they are no variables
   *     of the model
   */
  record Everywhere(List<Variable> indices, List<Interval> box, Range range) implements Constraint {
    public Everywhere {
      indices = List.copyOf(indices);
      box = List.copyOf(box);
      if (indices.isEmpty() || indices.size() != box.size()) {
        throw new IllegalArgumentException("each index needs one interval");
      }
      for (int i = 0; i < indices.size(); i++) {
        if (indices.get(i).index() != i) {
          throw new IllegalArgumentException("the indices must be numbered 0, 1, ...");
        }
        if (!Double.isFinite(box.get(i).upper() - box.get(i).lower())) {
          throw new IllegalArgumentException(
              "the interval of " + indices.get(i) + " is empty or has no end");
        }
      }
    }

    @Override
    public String name() {
      return range.name();
    }

    @Override
    public List<Expression> expressions() {
      return range.expressions();
    }
  }

  /**
   * A range holds, and its partner is zero, but may be positive where the range's body is at its
   * lower limit and negative where it is at its upper limit.
   */
  record Complementarity(Range range, Expression partner) implements Constraint {
    @Override
    public String name() {
      return range.name();
    }

    @Override
    public List<Expression> expressions() {
      return List.of(range.body(), partner);
    }
  }

  /**
   * Zero lies in {@code field} plus the subdifferential, in the variables of {@code point}, of a
   * convex function that is finite only within some linear ranges and those variables' bounds. With
   * a constant function, this is a variational inequality.
   */
  record Inclusion(
      String name,
      List<Expression> field,
      List<Variable> point,
      Expression function,
      List<Range> domain)
      implements Constraint {
    public Inclusion {
      field = List.copyOf(field);
      point = distinct(point);
      domain = List.copyOf(domain);
      if (field.size() != point.size()) {
        throw new IllegalArgumentException(
            "there are "
                + Counts.of(field.size(), "expression")
                + " for "
                + Counts.of(point.size(), "variable"));
      }
    }

    @Override
    public List<Expression> expressions() {
      return Stream.of(field, point, List.of(function), domain.stream().map(Range::body).toList())
          .<Expression>flatMap(List::stream)
          .toList();
    }
  }

  /**
   * A point does not lie in the interior of a shape. Several of these on the same variables forbid
   * the interior of the union of their shapes.
   */
  record Outside(String name, List<Variable> point, Shape shape) implements Constraint {
    public Outside {
      point = distinct(point);
      if (point.size() != shape.dimension()) {
        throw new IllegalArgumentException(
            "the point has "
                + Counts.of(point.size(), "coordinate")
                + ", but the region has "
                + Counts.of(shape.dimension(), "dimension"));
      }
    }

    @Override
    public List<Expression> expressions() {
      return List.copyOf(point);
    }
  }

  private static List<Variable> distinct(List<Variable> point) {
    if (new HashSet<>(point).size() < point.size()) {
      throw new IllegalArgumentException("a variable appears twice in the point");
    }
    return List.copyOf(point);
  }
}
