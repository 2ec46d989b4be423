package dev.crease.provider.ampl;

import static java.util.Objects.requireNonNull;

import dev.crease.expression.Expression;
import dev.crease.expression.Variable;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A declared variable, or a table of them. Its values as an entity are its start values. */
final class VariableEntity extends Entity {
  final List<Node> lowerBounds = new ArrayList<>();
  final List<Node> upperBounds = new ArrayList<>();
  final Set<Object> fixed = new HashSet<>();

  private final Map<Object, Expression> instances = new HashMap<>();

  VariableEntity(String name, Spot spot, Indexing indexing, Budget budget) {
    super(name, spot, indexing, budget);
    formula = new Leaves.Literal(spot, 0.0);
  }

  @Override
  void validate(Object key, Object value, Frame frame, Spot place) {
    if (!(value instanceof Double number && Double.isFinite(number))) {
      throw place.fault(
          "the value of "
              + Key.subscripted(name, key)
              + " must be a finite number, not "
              + Key.text(value));
    }
  }

  /** Adds each member to a model. */
  void instantiate(Model.Builder model) {
    Frame frame = new Frame(budget);
    indexing.forEach(
        frame,
        () -> {
          budget.spend(Budget.DECLARED);
          Object key = indexing.current(frame);
          instances.put(key, instance(model, key, frame));
        });
  }

  Expression expressionAt(Object key, Spot use, boolean keepsFixed) {
    Expression instance = instances.get(key);
    if (instance == null) {
      bind(new Frame(budget), key, use);
      throw use.fault(Key.subscripted(name, key) + " is used before it is defined");
    }
    return !fixed.isEmpty() && !keepsFixed && fixed.contains(key)
        ? Expression.of((Double) valueAt(key, use))
        : instance;
  }

  private Expression instance(Model.Builder model, Object key, Frame frame) {
    String fullName = Key.subscripted(name, key);
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    for (Node bound : lowerBounds) {
      lower = Math.max(lower, bound.number(frame));
    }
    for (Node bound : upperBounds) {
      upper = Math.min(upper, bound.number(frame));
    }
    if (isComputed) {
      Expression definition = model.define(fullName, requireNonNull(formula).expression(frame));
      if (!lowerBounds.isEmpty() || !upperBounds.isEmpty()) {
        model.require(fullName, lower, definition, upper);
      }
      return definition;
    }
    boolean isPlain = given.isEmpty() && formula instanceof Leaves.Literal;
    Object start = isPlain ? requireNonNull(formula).key(frame) : valueAt(key, spot);
    validate(key, start, frame, spot);
    Variable variable = model.variable(fullName, lower, upper);
    model.start(variable, (Double) start);
    if (fixed.contains(key)) {
      // A value outside the bounds leaves them crossed, so that the model is infeasible.
      model.bound(variable, Math.max(lower, (Double) start), Math.min(upper, (Double) start));
    }
    return variable;
  }
}
