package dev.crease.solver.dc;

import dev.crease.expression.Call;
import dev.crease.expression.Constant;
import dev.crease.expression.Curvature;
import dev.crease.expression.Degree;
import dev.crease.expression.Elementary;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Power;
import dev.crease.expression.Product;
import dev.crease.expression.Sum;
import dev.crease.expression.Terms;
import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Ranges;
import dev.crease.internal.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A statement compiled for the search. It is immutable, and shared by all threads. */
final class Landscape {
  /**
   * A node that is convex once it is multiplied by a sign, though its operations do not show it.
   */
  record Bowl(int node, int sign) {}

  final Statement statement;
  final Tape tape;
  final int variables;
  final int objective;

  /**
   * The node of each range, and its limits, widened by a little so that rounded data stay feasible.
   */
  final int[] constraints;

  final double[] lower;
  final double[] upper;
  final List<Bowl> bowls = new ArrayList<>();

  /**
   * The nodes that cells have sides along: the variables, then sums of them inside curves, if those
   * are few.
   */
  final int[] axes;

  /** Whether a variable or sum lies under an operation that is not linear. */
  final boolean[] isCurved;

  private final int[] roots;

  Landscape(Statement statement, double slack) {
    this.statement = statement;
    variables = statement.box.length;
    List<Expression> functions = statement.functions();
    Map<Expression, Integer> convex = hiddenBowls(statement);
    tape =
        Tape.of(
            Stream.concat(functions.stream(), convex.keySet().stream()).toList(), statement.box);
    objective = tape.root(0);
    constraints = IntStream.range(1, functions.size()).map(tape::root).toArray();
    lower =
        statement.ranges.stream()
            .mapToDouble(range -> Outward.down(range.lower()) - slack)
            .toArray();
    upper =
        statement.ranges.stream().mapToDouble(range -> Outward.up(range.upper()) + slack).toArray();
    if (!tape.hasChoices) {
      convex
          .values()
          .forEach(sign -> bowls.add(new Bowl(tape.root(functions.size() + bowls.size()), sign)));
    }
    roots = IntStream.range(0, functions.size() + bowls.size()).map(tape::root).toArray();
    isCurved = new boolean[tape.nodes.length];
    for (int i = isCurved.length - 1; i >= variables; i--) {
      for (int operand : tape.nodes[i].operands) {
        isCurved[operand] |= isCurved[i] || tape.nodes[i].kind != Tape.Kind.SUM;
      }
    }
    int[] sums =
        Arrays.stream(tape.nodes)
            .filter(node -> node.kind == Tape.Kind.UNARY)
            .mapToInt(node -> node.operands[0])
            .filter(this::isAffineInSeveral)
            .distinct()
            .toArray();
    axes =
        IntStream.concat(
                IntStream.range(0, variables),
                Arrays.stream(sums)
                    .limit(sums.length <= 2 * variables && !tape.hasChoices ? sums.length : 0))
            .toArray();
  }

  Ranges newRanges() {
    return new Ranges(tape, roots);
  }

  /** The cell that holds everything. */
  Cell whole() {
    return new Cell(
        Arrays.stream(axes)
            .mapToDouble(node -> node < variables ? statement.box[node].lower() : -Outward.INFINITY)
            .toArray(),
        Arrays.stream(axes)
            .mapToDouble(node -> node < variables ? statement.box[node].upper() : Outward.INFINITY)
            .toArray());
  }

  boolean isBounded() {
    return Arrays.stream(statement.box)
        .allMatch(side -> Double.isFinite(side.upper() - side.lower()));
  }

  long count(Predicate<Tape.Node> kind) {
    return Arrays.stream(tape.nodes).filter(kind).count();
  }

  private boolean isAffineInSeveral(int index) {
    Tape.Node node = tape.nodes[index];
    return node.kind == Tape.Kind.SUM
        && node.operands.length > 1
        && Arrays.stream(node.operands).allMatch(operand -> operand < variables);
  }

  /**
   * What the user vouches for, norms, and quadratic parts with products that are convex or concave.
   */
  private static Map<Expression, Integer> hiddenBowls(Statement statement) {
    Map<Expression, Integer> bowls = new LinkedHashMap<>();
    statement.vouched.stream()
        .filter(part -> !part.degree().isWithin(Degree.LINEAR))
        .forEach(part -> bowls.put(part, 1));
    Graph graph = Graph.of(statement.functions());
    Stream<Expression> roots =
        IntStream.range(0, graph.size())
            .mapToObj(graph::node)
            .filter(
                node ->
                    (node instanceof Call || node instanceof Power)
                        && node.degree() == Degree.NONLINEAR
                        && node.operand(0) instanceof Sum sum
                        && sum.degree() == Degree.QUADRATIC
                        && isRoot(node));
    Stream.concat(
            roots,
            statement.functions().stream()
                .flatMap(function -> mixedQuadraticPart(function).stream()))
        .forEach(
            part -> {
              Curvature curvature = part.curvatureOver(statement.box);
              if (curvature == Curvature.CONVEX || curvature == Curvature.CONCAVE) {
                bowls.put(part, curvature == Curvature.CONVEX ? 1 : -1);
              }
            });
    return bowls;
  }

  private static boolean isRoot(Expression node) {
    return node instanceof Call call
        ? call.function() == Elementary.SQRT
        : node.operand(1) instanceof Constant exponent && exponent.value() == 0.5;
  }

  private static Optional<Expression> mixedQuadraticPart(Expression function) {
    Terms terms = Terms.of(function);
    int[] quadratic =
        IntStream.range(0, terms.size())
            .filter(i -> terms.atom(i).degree() == Degree.QUADRATIC)
            .toArray();
    Sum.Builder part = Sum.builder();
    Arrays.stream(quadratic).forEach(i -> part.add(terms.weight(i), terms.atom(i)));
    return Optional.of(part.build())
        .filter(
            any ->
                quadratic.length > 2
                    && Arrays.stream(quadratic).anyMatch(i -> terms.atom(i) instanceof Product));
  }
}
