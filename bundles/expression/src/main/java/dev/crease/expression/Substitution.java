package dev.crease.expression;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Rebuilds an expression on other leaves. What was shared stays shared. */
final class Substitution {
  private Substitution() {}

  static Expression of(
      Expression root, Function<? super Variable, ? extends Expression> replacement) {
    Graph graph = Graph.of(List.of(root));
    Expression[] rebuilt = new Expression[graph.size()];
    for (int i = 0; i < rebuilt.length; i++) {
      int position = i;
      Expression node = graph.node(i);
      rebuilt[i] =
          node instanceof Variable variable
              ? replacement.apply(variable)
              : rebuild(
                  node,
                  IntStream.range(0, node.arity())
                      .mapToObj(k -> rebuilt[graph.operand(position, k)])
                      .toList());
    }
    return rebuilt[graph.root(0)];
  }

  private static Expression rebuild(Expression node, List<Expression> of) {
    if (node instanceof Sum sum) {
      Sum.Builder total = Sum.builder().add(sum.constant());
      IntStream.range(0, of.size()).forEach(k -> total.add(sum.weight(k), of.get(k)));
      return total.build();
    }
    if (node instanceof Call call) {
      return of.get(0).apply(call.function());
    }
    if (node instanceof Tariff tariff) {
      return of.get(0).apply(tariff.function());
    }
    if (node instanceof Conditional) {
      return Conditional.of(of.get(0), of.get(1), of.get(2));
    }
    if (node instanceof Product) {
      return of.get(0).times(of.get(1));
    }
    if (node instanceof Quotient) {
      return of.get(0).over(of.get(1));
    }
    if (node instanceof Power) {
      return of.get(0).power(of.get(1));
    }
    return node instanceof Maximum ? Expression.max(of) : node;
  }
}
