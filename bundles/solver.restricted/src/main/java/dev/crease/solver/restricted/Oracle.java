package dev.crease.solver.restricted;

import dev.crease.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a cost for one solve: it counts, remembers the latest answers, and stops on request.
 */
final class Oracle {
  private static final int REMEMBERED = 256;

  private final Cost cost;
  private final Runnable checkpoint;
  private final @Nullable Tangent[] recent = new Tangent[REMEMBERED];
  private long evaluations;

  Oracle(Cost cost, Runnable checkpoint) {
    this.cost = cost;
    this.checkpoint = checkpoint;
  }

  Cost cost() {
    return cost;
  }

  long evaluations() {
    return evaluations;
  }

  Tangent at(Point point) {
    checkpoint.run();
    int hash = (31 * Double.hashCode(point.x()) + Double.hashCode(point.y())) * 0x9E3779B9;
    int slot = (hash >>> 16) % REMEMBERED;
    Tangent tangent = recent[slot];
    if (tangent == null || tangent.point().x() != point.x() || tangent.point().y() != point.y()) {
      tangent = cost.tangentAt(point);
      recent[slot] = tangent;
      evaluations++;
    }
    return tangent;
  }
}
