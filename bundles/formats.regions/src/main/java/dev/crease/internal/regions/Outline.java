package dev.crease.internal.regions;

import dev.crease.api.InputException;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.internal.formats.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A polygon as a file gives it, not yet known to be valid; {@code name} may be empty. */
public record Outline(Place place, String name, List<double[]> rings) {
  /**
   * The polygon, if each ring has enough vertices. Real files leave rings open; they are closed.
   */
  Polygon polygon(Consumer<String> notes) {
    List<Ring> closed = new ArrayList<>();
    for (double[] xy : rings) {
      try {
        closed.add(Ring.of(xy));
      } catch (IllegalArgumentException e) {
        throw fault(String.valueOf(e.getMessage()));
      }
      Point first = new Point(xy[0], xy[1]);
      Point last = new Point(xy[xy.length - 2], xy[xy.length - 1]);
      if (!first.equals(last)) {
        notes.accept(fault("an open ring was closed from " + last + " to " + first).getMessage());
      }
    }
    return Polygon.of(closed);
  }

  /** Throws this outline's fault if its polygon has a defect. */
  public void requireValid(Polygon polygon, GeometryKernel kernel) {
    kernel
        .findDefect(polygon)
        .ifPresent(
            defect -> {
              throw fault(defect.toString());
            });
  }

  public InputException fault(String cause) {
    return place.fault(name.isEmpty() ? cause : "in " + Texts.quote(name) + ", " + cause);
  }
}
