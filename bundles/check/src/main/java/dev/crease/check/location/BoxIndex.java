package dev.crease.check.location;

import dev.crease.geometry.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the items whose bounds come within rounding of a box. It is built on first use. */
final class BoxIndex<T> {
  private final List<T> items;
  private final Function<T, Box> bounds;
  private @Nullable HPRtree tree;

  BoxIndex(List<T> items, Function<T, Box> bounds) {
    this.items = items;
    this.bounds = bounds;
  }

  List<T> near(Box box) {
    if (tree == null) {
      tree = new HPRtree();
      for (int i = 0; i < items.size(); i++) {
        tree.insert(envelope(bounds.apply(items.get(i))), i);
      }
    }
    List<T> found = new ArrayList<>();
    tree.query(envelope(box), index -> found.add(items.get((Integer) index)));
    return found;
  }

  private static Envelope envelope(Box box) {
    double size = Math.max(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY()));
    Envelope envelope = new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    envelope.expandBy(4 * Land.RELATIVE_ROUNDING * size);
    return envelope;
  }
}
