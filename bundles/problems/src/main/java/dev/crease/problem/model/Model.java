package dev.crease.problem.model;

import static java.util.Objects.requireNonNull;

import dev.crease.api.InputException;
import dev.crease.api.Problem;
import dev.crease.api.Sense;
import dev.crease.expression.Comparison;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Variable;
import dev.crease.expression.dc.Decomposition;
import dev.crease.geometry.Gauge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable algebraic model. Its results name values and duals as it names variables and
 * constraints.
 *
 * <pre>{@code
 * Model.Builder model = Model.builder();
 * Variable x = model.variable("x", 0, 10);
 * Variable y = model.variable("y");
 * model.minimise("cost", x.minus(3).abs().plus(Expression.max(y, x.minus(y))));
 * model.require("budget", x.plus(y).atMost(4));
 * }</pre>
 */
public final class Model implements Problem {
  /** What is to be made least or greatest. */
  public record Objective(String name, Sense sense, Expression expression) {}

  /**
   * Asks for several answers, each at least a distance from the earlier ones. The distance is
   * measured in the variables that are kept outside regions, in the order of their first mention.
   */
  public record Spacing(int answers, double apart, Gauge distance) {
    public Spacing {
      if (answers < 1 || answers > 1000) {
        throw new IllegalArgumentException("the number of answers must be from 1 to 1000");
      }
      if (!(0 < apart && apart <= 1e15)) {
        throw new IllegalArgumentException("the distance must be positive, and at most 1e15");
      }
    }
  }

  private static final class Column {
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    double start;
  }

  private final List<Variable> variables;
  private final double[] lower;
  private final double[] upper;
  private final double[] start;
  private final @Nullable Objective objective;
  private final List<Constraint> constraints;
  private final Map<String, Expression> definitions;
  private final Map<String, Decomposition> decompositions;
  private final @Nullable Spacing spacing;
  private final Map<String, Function<String, InputException>> origins;

  private Model(Builder builder) {
    origins = Map.copyOf(builder.origins);
    variables = List.copyOf(builder.variables);
    lower = builder.columns.stream().mapToDouble(column -> column.lower).toArray();
    upper = builder.columns.stream().mapToDouble(column -> column.upper).toArray();
    start = builder.columns.stream().mapToDouble(column -> column.start).toArray();
    objective = builder.objective;
    constraints = List.copyOf(builder.constraints.values());
    definitions = Collections.unmodifiableMap(new LinkedHashMap<>(builder.definitions));
    decompositions = Map.copyOf(builder.decompositions);
    spacing = builder.spacing;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The variables, each at its own index. */
  public List<Variable> variables() {
    return variables;
  }

  /** The lower bound, which may be infinite, or above the upper one. */
  public double lower(Variable variable) {
    return lower[variable.index()];
  }

  public double upper(Variable variable) {
    return upper[variable.index()];
  }

  /** Where a local method begins; zero unless it was set. */
  public double start(Variable variable) {
    return start[variable.index()];
  }

  public Optional<Objective> objective() {
    return Optional.ofNullable(objective);
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  /** The constraints of one kind. */
  public <C extends Constraint> List<C> constraints(Class<C> kind) {
    return constraints.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Named expressions, whose values a result lists after those of the variables. */
  public Map<String, Expression> definitions() {
    return definitions;
  }

  /** The decompositions that were given, by the name of their objective or constraint. */
  public Map<String, Decomposition> decompositions() {
    return decompositions;
  }

  public Optional<Spacing> spacing() {
    return Optional.ofNullable(spacing);
  }

  /** The variables that are kept outside regions, in the order of their first mention. */
  public List<Variable> locatedVariables() {
    return constraints(Constraint.Outside.class).stream()
        .flatMap(outside -> outside.point().stream())
        .distinct()
        .toList();
  }

  /** The least class of functions that holds the objective and every constraint. */
  public Degree degree() {
    return constraints.stream()
        .flatMap(constraint -> constraint.expressions().stream())
        .map(Expression::degree)
        .reduce(
            objective == null ? Degree.LINEAR : objective.expression.degree().join(Degree.LINEAR),
            Degree::join);
  }

  /** A fault in a variable or constraint, which names its place in a file if it has one. */
  public InputException fault(String name, String cause) {
    int subscript = name.indexOf('[');
    return origins
        .getOrDefault(subscript < 0 ? name : name.substring(0, subscript), InputException::new)
        .apply(cause);
  }

  @Override
  public Sense sense() {
    return objective == null ? Sense.SATISFY : objective.sense;
  }

  @Override
  public String describe() {
    return ModelDescription.of(this);
  }

  /**
   * Collects a model. Its methods throw {@link IllegalArgumentException} for a name that is taken,
   * a NaN, or a variable that it did not make.
   */
  public static final class Builder {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final Set<String> valueNames = new HashSet<>();
    private final Map<String, Constraint> constraints = new LinkedHashMap<>();
    private final Map<String, Expression> definitions = new LinkedHashMap<>();
    private final Map<String, Function<String, InputException>> origins = new HashMap<>();
    private final Map<String, Decomposition> decompositions = new HashMap<>();
    private @Nullable Objective objective;
    private @Nullable Spacing spacing;

    private Builder() {}

    /** Adds a free variable. */
    public Variable variable(String name) {
      claim(name);
      Variable variable = Variable.of(variables.size(), name);
      variables.add(variable);
      columns.add(new Column());
      return variable;
    }

    /** Adds a variable whose bounds may be infinite. */
    public Variable variable(String name, double lower, double upper) {
      Variable variable = variable(name);
      bound(variable, lower, upper);
      return variable;
    }

    /** Replaces a variable's bounds. */
    public Builder bound(Variable variable, double lower, double upper) {
      if (Double.isNaN(lower) || Double.isNaN(upper)) {
        throw new IllegalArgumentException("a bound of " + variable + " is not a number");
      }
      Column column = columns.get(own(variable));
      column.lower = lower;
      column.upper = upper;
      return this;
    }

    public Builder start(Variable variable, double value) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("the start value of " + variable + " is not finite");
      }
      columns.get(own(variable)).start = value;
      return this;
    }

    /** Names an expression, so that results list its value, and returns it. */
    public Expression define(String name, Expression expression) {
      claim(name);
      definitions.put(name, expression);
      return expression;
    }

    public Builder minimise(String name, Expression expression) {
      objective = new Objective(name, Sense.MINIMISE, expression);
      return this;
    }

    public Builder maximise(String name, Expression expression) {
      objective = new Objective(name, Sense.MAXIMISE, expression);
      return this;
    }

    /**
     * Vouches for a decomposition of the objective or range of this name. A proof may then rest on
     * its parts being convex within the bounds, which is only spot-checked.
     */
    public Builder decompose(String name, Decomposition parts) {
      decompositions.put(requireNonNull(name), requireNonNull(parts));
      return this;
    }

    public Builder require(String name, Comparison comparison) {
      return require(Constraint.Range.of(name, comparison));
    }

    public Builder require(String name, double lower, Expression body, double upper) {
      return require(new Constraint.Range(name, lower, body, upper));
    }

    public Builder require(Constraint constraint) {
      if (constraints.putIfAbsent(constraint.name(), constraint) != null) {
        throw new IllegalArgumentException("two constraints are named " + constraint.name());
      }
      return this;
    }

    /** Keeps the point that some variables make out of the interior of a shape. */
    public Builder forbid(String name, Shape shape, Variable... point) {
      return require(new Constraint.Outside(name, List.of(point), shape));
    }

    /** Asks for several answers; see {@link Spacing}. It needs a forbidden shape. */
    public Builder best(int answers, double apart, Gauge distance) {
      spacing = new Spacing(answers, apart, distance);
      return this;
    }

    /**
     * For readers of files: says how to blame the declaration of a name, whatever its subscripts.
     */
    public Builder origin(String name, Function<String, InputException> fault) {
      origins.put(name, fault);
      return this;
    }

    public Model build() {
      Model model = new Model(this);
      List<Expression> roots = new ArrayList<>(definitions.values());
      model.objective().ifPresent(given -> roots.add(given.expression));
      for (Constraint constraint : model.constraints) {
        if (constraint instanceof Constraint.Everywhere family) {
          requireOwnVariables(family.expressions(), family.indices());
        } else {
          roots.addAll(constraint.expressions());
        }
      }
      requireOwnVariables(roots, List.of());
      model
          .spacing()
          .ifPresent(wanted -> requireMeasurable(wanted, model.locatedVariables().size()));
      return model;
    }

    private void requireOwnVariables(List<Expression> roots, List<Variable> indices) {
      Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      Deque<Expression> fresh = new ArrayDeque<>();
      Consumer<Expression> visit =
          node -> {
            if (node instanceof Variable variable && !indices.contains(variable)) {
              own(variable);
            } else if (node.arity() > 0 && seen.add(node)) {
              fresh.push(node);
            }
          };
      roots.forEach(visit);
      while (!fresh.isEmpty()) {
        Expression node = fresh.pop();
        for (int i = 0; i < node.arity(); i++) {
          visit.accept(node.operand(i));
        }
      }
    }

    private static void requireMeasurable(Spacing spacing, int dimension) {
      if (dimension == 0) {
        throw new IllegalArgumentException("several answers need a constraint with outside");
      }
      if (dimension != 2 && spacing.distance.name().equals("gauge")) {
        throw new IllegalArgumentException(
            "a gauge measures in the plane, but "
                + dimension
                + " variables are kept outside regions");
      }
    }

    private int own(Variable variable) {
      int index = variable.index();
      if (index >= variables.size() || variables.get(index) != variable) {
        throw new IllegalArgumentException(
            "the variable " + variable + " belongs to another model");
      }
      return index;
    }

    private void claim(String name) {
      if (!valueNames.add(name)) {
        throw new IllegalArgumentException("two variables are named " + name);
      }
    }
  }
}
