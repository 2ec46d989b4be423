package dev.crease.expression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * An expression as a constant plus weighted atoms, which are the nodes other than sums. Sums within
 * sums are opened once each, however often they are shared. An atom may appear more than once.
 */
public final class Terms {
  private final Expression[] atoms;
  private final double[] weights;
  private final double constant;

  private Terms(Expression[] atoms, double[] weights, double constant) {
    this.atoms = atoms;
    this.weights = weights;
    this.constant = constant;
  }

  public static Terms of(Expression expression) {
    if (expression instanceof Constant number) {
      return new Terms(Expression.NONE, new double[0], number.value());
    }
    if (!(expression instanceof Sum sum)) {
      return new Terms(new Expression[] {expression}, new double[] {1}, 0);
    }
    return sum.holdsSum ? of(flatten(sum)) : new Terms(sum.operands, sum.weights, sum.constant());
  }

  public int size() {
    return atoms.length;
  }

  public Expression atom(int position) {
    return atoms[position];
  }

  public double weight(int position) {
    return weights[position];
  }

  /** A copy of all the weights. */
  public double[] weights() {
    return weights.clone();
  }

  public double constant() {
    return constant;
  }

  /** A sum is opened when all the sums that hold it have been, so that its weight is complete. */
  private static Expression flatten(Sum root) {
    IdentityHashMap<Sum, Integer> waiting = countHolders(root);
    IdentityHashMap<Sum, Double> factors = new IdentityHashMap<>();
    factors.put(root, 1.0);
    Sum.Builder flat = Sum.builder();
    Deque<Sum> ready = new ArrayDeque<>(List.of(root));
    while (!ready.isEmpty()) {
      Sum sum = ready.pop();
      double factor = requireNonNull(factors.get(sum));
      flat.add(factor * sum.constant());
      for (int i = 0; i < sum.arity(); i++) {
        if (sum.operands[i] instanceof Sum inner) {
          factors.merge(inner, factor * sum.weights[i], Double::sum);
          if (waiting.merge(inner, -1, Integer::sum) == 0) {
            ready.add(inner);
          }
        } else {
          flat.add(factor * sum.weights[i], sum.operands[i]);
        }
      }
    }
    return flat.build();
  }

  private static IdentityHashMap<Sum, Integer> countHolders(Sum root) {
    IdentityHashMap<Sum, Integer> holders = new IdentityHashMap<>();
    Deque<Sum> fresh = new ArrayDeque<>(List.of(root));
    while (!fresh.isEmpty()) {
      for (Expression term : fresh.pop().operands) {
        if (term instanceof Sum inner && holders.merge(inner, 1, Integer::sum) == 1) {
          fresh.push(inner);
        }
      }
    }
    return holders;
  }
}
