package dev.crease.geometry.jts;

import dev.crease.geometry.Box;
import dev.crease.geometry.Segment;
import dev.crease.geometry.Segments;
import dev.crease.internal.plane.Rounding;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A tree of boxes over runs of consecutive edges. Edges that follow each other lie together, so it
 * is built in one pass, without the sorting that would cost more than the few queries it serves.
 */
final class EdgeIndex {
  private static final int EDGES_PER_LEAF = 8;

  private final Segments edges;
  private final int leaves;

  /** In heap order: the children of node {@code i} are {@code 2i} and {@code 2i + 1}. */
  private final Box[] boxes;

  EdgeIndex(Segments edges) {
    this.edges = edges;
    leaves = 2 * Integer.highestOneBit(Math.max(1, edges.size() / EDGES_PER_LEAF));
    boxes = new Box[2 * leaves];
    Arrays.fill(boxes, Box.EMPTY);
    for (int edge = 0; edge < edges.size(); edge++) {
      int leaf = leaves + edge / EDGES_PER_LEAF;
      Box bounds = edges.get(edge).bounds();
      boxes[leaf] = boxes[leaf].including(bounds.grownBy(2 * Rounding.of(bounds)));
    }
    for (int node = leaves - 1; node > 0; node--) {
      boxes[node] = boxes[2 * node].including(boxes[2 * node + 1]);
    }
  }

  /** Visits every edge that comes within rounding of a box, and some others. */
  void forEachNear(Box box, Consumer<Segment> visitor) {
    visit(1, box, visitor);
  }

  private void visit(int node, Box box, Consumer<Segment> visitor) {
    if (!boxes[node].intersects(box)) {
      return;
    }
    if (node < leaves) {
      visit(2 * node, box, visitor);
      visit(2 * node + 1, box, visitor);
      return;
    }
    int first = (node - leaves) * EDGES_PER_LEAF;
    for (int edge = first; edge < Math.min(first + EDGES_PER_LEAF, edges.size()); edge++) {
      visitor.accept(edges.get(edge));
    }
  }
}
