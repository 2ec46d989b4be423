package dev.crease.expression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/**
 * The nodes of some expressions, numbered so that each comes after its operands. One loop over it
 * takes the place of a recursion, and visits a shared node once.
 */
public final class Graph {
  private final IdentityHashMap<Expression, Integer> positions = new IdentityHashMap<>();
  private final List<Expression> nodes = new ArrayList<>();
  private final List<int[]> operands = new ArrayList<>();
  private final int[] roots;

  /** A node on the path from a root, with the positions of the operands that are done. */
  private static final class Visit {
    final Expression node;
    final int[] operands;
    int done;

    Visit(Expression node) {
      this.node = node;
      operands = new int[node.arity()];
    }
  }

  private Graph(List<? extends Expression> expressions) {
    roots = expressions.stream().mapToInt(this::add).toArray();
  }

  public static Graph of(List<? extends Expression> roots) {
    return new Graph(roots);
  }

  public int size() {
    return nodes.size();
  }

  public Expression node(int position) {
    return nodes.get(position);
  }

  /** The position of an operand of a node. */
  public int operand(int position, int which) {
    return operands.get(position)[which];
  }

  /** The position of one of the expressions given. */
  public int root(int which) {
    return roots[which];
  }

  /** The variables that appear, each once. */
  public List<Variable> variables() {
    return nodes.stream().filter(Variable.class::isInstance).map(Variable.class::cast).toList();
  }

  /** For each node, an interval that holds its values over a box. */
  public Interval[] ranges(Function<Variable, Interval> box) {
    Interval[] ranges = new Interval[size()];
    for (int i = 0; i < ranges.length; i++) {
      ranges[i] =
          node(i) instanceof Variable variable
              ? box.apply(variable)
              : range(node(i), operands.get(i), ranges);
    }
    return ranges;
  }

  int positionOf(Expression node) {
    return requireNonNull(positions.get(node));
  }

  int[][] operandTable() {
    return operands.toArray(int[][]::new);
  }

  private int add(Expression root) {
    Deque<Visit> path = new ArrayDeque<>();
    if (!positions.containsKey(root)) {
      path.push(new Visit(root));
    }
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.done == visit.operands.length) {
        positions.put(visit.node, nodes.size());
        nodes.add(visit.node);
        operands.add(visit.operands);
        path.pop();
        continue;
      }
      Expression next = visit.node.operands[visit.done];
      Integer known = positions.get(next);
      if (known == null) {
        path.push(new Visit(next));
      } else {
        visit.operands[visit.done++] = known;
      }
    }
    return positionOf(root);
  }

  private static Interval range(Expression node, int[] of, Interval[] ranges) {
    if (node instanceof Constant number) {
      return Interval.of(number.value());
    }
    if (node instanceof Sum sum) {
      Interval total = Interval.of(sum.constant());
      for (int i = 0; i < of.length; i++) {
        total = total.plus(ranges[of[i]].times(Interval.of(sum.weights[i])));
      }
      return total;
    }
    Interval first = ranges[of[0]];
    if (node instanceof Call call) {
      return call.function().rangeOver(first);
    }
    if (node instanceof Tariff tariff) {
      return tariff.function() == PiecewiseLinear.ABS
          ? first.abs()
          : tariff.function().rangeOver(first);
    }
    if (node instanceof Maximum) {
      return Arrays.stream(of).mapToObj(i -> ranges[i]).reduce(first, Interval::max);
    }
    Interval second = ranges[of[1]];
    if (node instanceof Conditional) {
      return (first.lower() <= 0 ? second : Interval.EMPTY)
          .hull(first.upper() > 0 ? ranges[of[2]] : Interval.EMPTY);
    }
    if (node instanceof Product) {
      return first.times(second);
    }
    return node instanceof Quotient ? first.over(second) : first.power(second);
  }
}
