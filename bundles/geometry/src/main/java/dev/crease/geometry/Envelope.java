package dev.crease.geometry;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The upper envelope of affine functions: their maximum, convex and piecewise linear. */
@ProviderType
public interface Envelope {
  double valueAt(Point point);

  /** The index of a piece that is greatest at the point. */
  int pieceAt(Point point);

  /** The cells that have area inside a window, cut to it. They tile the window. */
  List<Cell> cells(Box window);

  /** The convex polygon, anticlockwise, on which one piece is greatest. */
  record Cell(int piece, List<Point> corners) {
    public Cell {
      corners = List.copyOf(corners);
    }
  }
}
