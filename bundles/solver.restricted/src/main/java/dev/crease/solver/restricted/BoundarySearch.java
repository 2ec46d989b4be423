package dev.crease.solver.restricted;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import dev.crease.internal.plane.Rounding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Best-first search of the boundary of the allowed set. The least of a tangent over a piece bounds
 * the cost there, so whole stretches are never looked at. Nothing is thrown away: after a ball is
 * forbidden round one answer, the search goes on from where it was, and trims pieces as they come
 * up.
 */
final class BoundarySearch {
  /** Past this many steps for one answer, arcs are searched to the gap rather than to rounding. */
  private static final int STEPS_TO_ROUNDING = 2000;

  /**
   * A piece in the queue.
   *
   * @param guide the tangent that gave the bound
   * @param trimmed how many of the balls have been taken out of the piece
   * @param optimum of an edge that has been minimised
   */
  private record Node(
      Piece piece, double bound, Tangent guide, int trimmed, @Nullable Optimum optimum) {}

  private final Oracle oracle;
  private final Function<Segment, Optimum> minimiser;
  private final Options options;
  private final Queue<Node> queue = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final List<Ball> balls = new ArrayList<>();
  private @Nullable Tangent incumbent;
  private long nodes;

  BoundarySearch(Oracle oracle, Function<Segment, Optimum> minimiser, Options options) {
    this.oracle = oracle;
    this.minimiser = minimiser;
    this.options = options;
  }

  /** Adds a piece on which the cost is known to be at least {@code bound}. */
  void add(Piece piece, double bound, Tangent guide) {
    queue.add(new Node(piece, bound, guide, 0, null));
  }

  /** Takes a ball out of every piece. Its own rim is for the caller to add. */
  void forbid(Ball ball) {
    balls.add(ball);
    incumbent = null;
  }

  boolean isClearOfBalls(Point point) {
    for (Ball ball : balls) {
      if (ball.forbids(point)) {
        return false;
      }
    }
    return true;
  }

  /** The best point found since the last ball was forbidden. */
  Optional<Tangent> incumbent() {
    return Optional.ofNullable(incumbent);
  }

  /** A value that the cost is nowhere below on the boundary. It holds in mid-step too. */
  double bound() {
    return queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().bound();
  }

  long nodes() {
    return nodes;
  }

  /** Searches until the incumbent is proved best; empty if no boundary is left. */
  Optional<Tangent> findBest() {
    for (int steps = 0; !queue.isEmpty(); steps++) {
      Node top = queue.element();
      if (top.optimum != null && top.trimmed == balls.size()) {
        offer(top.optimum.best());
        break;
      }
      if (incumbent != null && top.piece instanceof Arc) {
        double gap = CommonOptions.allowedGap(options, incumbent.value());
        double tolerance = steps < STEPS_TO_ROUNDING ? incumbent.noise() : gap / 2;
        if (top.bound >= incumbent.value() - tolerance) {
          break;
        }
      }
      expandTop();
    }
    return incumbent();
  }

  /** The minimisers of every edge that ties with {@code best}. No ball may be forbidden yet. */
  List<Optimum> findTies(Tangent best) {
    double level = best.value() + 2 * best.noise();
    List<Node> solved = new ArrayList<>();
    List<Optimum> ties = new ArrayList<>();
    try {
      while (bound() <= level) {
        Optimum optimum = queue.element().optimum;
        if (optimum == null) {
          expandTop();
        } else {
          solved.add(queue.remove());
          ties.add(optimum);
        }
      }
    } finally {
      queue.addAll(solved);
    }
    return ties;
  }

  /** The node leaves the queue only once its successors exist, as the oracle may stop us. */
  private void expandTop() {
    List<Node> successors = expand(queue.element());
    queue.remove();
    queue.addAll(successors);
    nodes++;
  }

  private List<Node> expand(Node node) {
    if (node.trimmed < balls.size()) {
      return trim(node);
    }
    if (node.piece instanceof Piece.Divisible divisible) {
      return divide(node, divisible);
    }
    Optimum optimum = minimiser.apply(((Piece.Edge) node.piece).segment());
    offer(optimum.best());
    double bound = Math.max(node.bound, optimum.bound());
    return List.of(new Node(node.piece, bound, optimum.best(), node.trimmed, optimum));
  }

  private List<Node> trim(Node node) {
    List<Piece> parts = List.of(node.piece);
    for (Ball ball : balls.subList(node.trimmed, balls.size())) {
      List<Piece> left = new ArrayList<>();
      parts.forEach(part -> left.addAll(part.outside(ball)));
      parts = left;
    }
    Optimum optimum = parts.equals(List.of(node.piece)) ? node.optimum : null;
    return parts.stream()
        .map(part -> new Node(part, node.bound, node.guide, balls.size(), optimum))
        .toList();
  }

  /**
   * Takes a tangent where the guide promises most, and bounds each half by the better of the two.
   */
  private List<Node> divide(Node node, Piece.Divisible piece) {
    Tangent fresh = oracle.at(piece.lowest(node.guide));
    if (isClearOfBalls(fresh.point())) {
      offer(fresh);
    }
    List<Node> halves = new ArrayList<>();
    for (Piece half : piece.halves()) {
      double byGuide = boundOn(half, node.guide);
      double byFresh = fresh.equals(node.guide) ? byGuide : boundOn(half, fresh);
      halves.add(
          new Node(
              half,
              Math.max(node.bound, Math.max(byGuide, byFresh)),
              byFresh >= byGuide ? fresh : node.guide,
              piece instanceof Piece.Chain ? 0 : node.trimmed,
              null));
    }
    return halves;
  }

  /** A tangent taken far away carries the rounding of its larger value. */
  private static double boundOn(Piece piece, Tangent tangent) {
    Point lowest = piece.lowest(tangent);
    double size = tangent.value() + tangent.steepness() * lowest.distanceTo(tangent.point());
    return tangent.valueAt(lowest) - 4 * Rounding.EPSILON * size;
  }

  private void offer(Tangent candidate) {
    if (incumbent == null || candidate.value() < incumbent.value()) {
      incumbent = candidate;
    }
  }
}
