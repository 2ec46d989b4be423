package dev.crease.check.model;

import dev.crease.api.SolveContext;
import dev.crease.expression.Constant;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bounds a piecewise-linear model from below by weak duality. The objective less weighted
 * constraints is nowhere above the objective on the feasible set; a mean of a convex crease's
 * pieces is nowhere above the crease; what is left is linear, and is least at the bounds.
 */
final class DualBound {
  /** A slope is zero if it is this small beside the terms that cancelled to leave it. */
  private static final double CANCELLED = 1e-9;

  /** The same, beside the largest such terms of any variable. */
  private static final double NOISE = 1e-13;

  private final Formulas formulas;
  private final Graph graph;
  private final double objectiveWeight;

  private final SolveContext context;

  /** With a weight of zero on the objective, a positive bound proves that no point is feasible. */
  DualBound(Formulas formulas, double objectiveWeight, SolveContext context) {
    this.formulas = formulas;
    this.objectiveWeight = objectiveWeight;

    this.context = context;
    graph = formulas.graph;
  }

  /**
   * The bound that the duals give, or the best that any do. The pieces that touch at the point are
   * tried first, as they are few.
   */
  double prove(Optional<double[]> duals, Optional<double[]> point, double enough) {
    List<Pieces> creases = creases();
    double[] x = point.orElse(new double[formulas.model.variables().size()]);
    Limits at = Limits.at(graph, x);
    double bound = Double.NEGATIVE_INFINITY;
    if (point.isPresent()) {
      bound = attempt(creases.stream().map(pieces -> pieces.touching(at)).toList(), duals, x);
    }
    return bound >= enough ? bound : Math.max(bound, attempt(creases, duals, x));
  }

  private List<Pieces> creases() {
    int[] nodes =
        IntStream.range(0, graph.size())
            .filter(i -> graph.node(i).arity() > 0 && !(graph.node(i) instanceof Sum))
            .toArray();
    Interval[] ranges = nodes.length == 0 ? new Interval[0] : graph.ranges(formulas::bounds);
    return Arrays.stream(nodes)
        .mapToObj(node -> Pieces.of(graph, node, ranges))
        .flatMap(Optional::stream)
        .toList();
  }

  private double attempt(List<Pieces> creases, Optional<double[]> duals, double[] x) {
    Optional<double[]> usable = duals.map(this::withTheirSigns);
    if (creases.isEmpty() && usable.isPresent()) {
      return verify(creases, new ShareSearch.Shares(usable.get(), List.of()), x);
    }
    return new ShareSearch(formulas, creases, objectiveWeight != 0)
        .find(objectiveWeight, usable, x, context::shouldStop)
        .map(shares -> verify(creases, shares, x))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** A weight on a limit that does not exist proves nothing, and is dropped. */
  private double[] withTheirSigns(double[] duals) {
    return IntStream.range(0, duals.length)
        .mapToDouble(i -> Double.isFinite(limit(i, duals[i])) ? duals[i] : 0)
        .toArray();
  }

  private double limit(int range, double dual) {
    return dual > 0 ? formulas.ranges.get(range).lower() : formulas.ranges.get(range).upper();
  }

  /**
   * Passes the weights down the graph, and minimises the linear function that reaches the leaves.
   */
  private double verify(List<Pieces> creases, ShareSearch.Shares shares, double[] x) {
    Flow flow = new Flow(graph.size());
    flow.send(formulas.objective(), objectiveWeight, Math.abs(objectiveWeight));
    double[] duals = withTheirSigns(shares.duals());
    for (int i = 0; i < duals.length; i++) {
      if (duals[i] != 0) {
        flow.send(formulas.body(i), -duals[i], Math.abs(duals[i]));
        flow.addConstant(duals[i] * limit(i, duals[i]));
      }
    }
    int crease = creases.size() - 1;
    for (int node = graph.size() - 1; node >= 0; node--) {
      boolean isCrease = crease >= 0 && creases.get(crease).node() == node;
      boolean isSound =
          isCrease
              ? flow.split(creases.get(crease), shares.ofPieces().get(crease--))
              : flow.pass(node);
      if (!isSound) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return flow.leastOverBounds(x);
  }

  /** The weight on each node, and the summed sizes of its contributions. */
  private final class Flow {
    private final double[] weights;
    private final double[] sizes;
    private double constant;
    private double constantSize;

    Flow(int nodes) {
      weights = new double[nodes];
      sizes = new double[nodes];
    }

    void send(int node, double weight, double size) {
      weights[node] += weight;
      sizes[node] += size;
    }

    void addConstant(double addend) {
      constant += addend;
      constantSize += Math.abs(addend);
    }

    /** Returns false at a node that has weight, and no linear bound. */
    boolean pass(int node) {
      Expression expression = graph.node(node);
      if (sizes[node] == 0) {
        return true;
      }
      if (expression instanceof Sum sum) {
        addConstant(weights[node] * sum.constant());
        for (int k = 0; k < sum.arity(); k++) {
          send(
              graph.operand(node, k),
              weights[node] * sum.weight(k),
              sizes[node] * Math.abs(sum.weight(k)));
        }
      } else if (expression instanceof Constant number) {
        addConstant(weights[node] * number.value());
      }
      return expression instanceof Sum || expression.arity() == 0;
    }

    /** Returns false if the crease bends the wrong way for its weight. */
    boolean split(Pieces pieces, double[] shares) {
      double weight = weights[pieces.node()];
      double size = sizes[pieces.node()];
      double total = Arrays.stream(shares).map(Math::abs).sum();
      for (int k = 0; k < shares.length; k++) {
        Pieces.Piece piece = pieces.all().get(k);
        double share = total > 0 ? Math.abs(shares[k]) / total : k == 0 ? 1 : 0;
        send(
            piece.operand(),
            share * weight * piece.slope(),
            share * size * Math.abs(piece.slope()));
        addConstant(share * weight * piece.intercept());
      }
      return shares.length > 0 && weight * pieces.side() >= -CANCELLED * size;
    }

    /** A slope that is mere rounding is charged at the point, as its bound may be at infinity. */
    double leastOverBounds(double[] x) {
      int[] leaves =
          IntStream.range(0, graph.size()).filter(i -> graph.node(i) instanceof Variable).toArray();
      for (int i = 0; i < leaves.length && formulas.slopeSizes.length > 0; i++) {
        sizes[leaves[i]] += formulas.slopeSizes[((Variable) graph.node(leaves[i])).index()];
      }
      double noise = NOISE * Arrays.stream(leaves).mapToDouble(i -> sizes[i]).max().orElse(0);
      for (int leaf : leaves) {
        Variable variable = (Variable) graph.node(leaf);
        double slope = weights[leaf];
        double worst =
            slope > 0 ? formulas.bounds(variable).lower() : formulas.bounds(variable).upper();
        addConstant(
            slope
                * (Math.abs(slope) <= CANCELLED * sizes[leaf] + noise
                    ? x[variable.index()]
                    : worst));
      }
      double rounding = objectiveWeight == 0 ? NOISE * constantSize : 0;
      return Double.isFinite(constant) ? constant - rounding : Double.NEGATIVE_INFINITY;
    }
  }
}
