package dev.crease.internal.continuum;

import dev.crease.expression.Conditional;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Product;
import dev.crease.expression.Quotient;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads an expression as a linear function of variables, with coefficients in some indices. */
final class Coefficients {
  /** The column of the part with no variable, which is always there and comes last. */
  static final int CONSTANT = Integer.MAX_VALUE;

  private static final Expression ZERO = Expression.of(0);

  private Coefficients() {}

  /** Empty if it is not linear as it is written. */
  static Optional<SortedMap<Integer, Expression>> of(Expression body, List<Variable> indices) {
    Graph graph = Graph.of(List.of(body));
    List<Map<Integer, Expression>> forms = new ArrayList<>();
    for (int i = 0; i < graph.size(); i++) {
      Expression node = graph.node(i);
      List<Map<Integer, Expression>> of = new ArrayList<>();
      for (int k = 0; k < node.arity(); k++) {
        of.add(forms.get(graph.operand(i, k)));
      }
      Optional<Map<Integer, Expression>> form =
          node instanceof Variable variable && !indices.contains(variable)
              ? Optional.of(Map.of(variable.index(), Expression.of(1)))
              : of.stream().allMatch(Coefficients::isKnown)
                  ? Optional.of(Map.of(CONSTANT, node))
                  : combine(node, of);
      if (form.isEmpty()) {
        return Optional.empty();
      }
      forms.add(form.get());
    }
    SortedMap<Integer, Expression> all = new TreeMap<>(forms.get(graph.root(0)));
    all.putIfAbsent(CONSTANT, ZERO);
    return Optional.of(all);
  }

  private static Optional<Map<Integer, Expression>> combine(
      Expression node, List<Map<Integer, Expression>> of) {
    Map<Integer, Expression> form = new HashMap<>();
    if (node instanceof Sum sum) {
      Map<Integer, Sum.Builder> sums =
          new HashMap<>(Map.of(CONSTANT, Sum.builder().add(sum.constant())));
      for (int k = 0; k < of.size(); k++) {
        double weight = sum.weight(k);
        of.get(k)
            .forEach(
                (column, term) ->
                    sums.computeIfAbsent(column, any -> Sum.builder()).add(weight, term));
      }
      sums.forEach((column, total) -> form.put(column, total.build()));
    } else if (node instanceof Product && isKnown(of.get(0))) {
      of.get(1).forEach((column, term) -> form.put(column, node.operand(0).times(term)));
    } else if ((node instanceof Product || node instanceof Quotient) && isKnown(of.get(1))) {
      of.get(0)
          .forEach(
              (column, term) ->
                  form.put(
                      column,
                      node instanceof Product
                          ? term.times(node.operand(1))
                          : term.over(node.operand(1))));
    } else if (node instanceof Conditional && isKnown(of.get(0))) {
      for (Map<Integer, Expression> branch : of.subList(1, 3)) {
        branch
            .keySet()
            .forEach(
                column ->
                    form.put(
                        column,
                        node.operand(0)
                            .atMost(0)
                            .choose(
                                of.get(1).getOrDefault(column, ZERO),
                                of.get(2).getOrDefault(column, ZERO))));
      }
    }
    return form.isEmpty() ? Optional.empty() : Optional.of(form);
  }

  private static boolean isKnown(Map<Integer, Expression> form) {
    return form.size() == 1 && form.containsKey(CONSTANT);
  }
}
