package dev.crease.geometry.jts;

import dev.crease.geometry.Affine;
import dev.crease.geometry.Box;
import dev.crease.geometry.Envelope;
import dev.crease.geometry.Point;
import dev.crease.internal.plane.ConvexPolygons;
import dev.crease.internal.plane.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds cells without looking at pairs of pieces that never show. The cells of a few pieces are
 * built; a piece that beats them at a corner joins them. When none does, convexity says that none
 * does anywhere.
 */
final class UpperEnvelope implements Envelope {
  private final Affine[] pieces;

  UpperEnvelope(List<Affine> pieces) {
    if (pieces.isEmpty()) {
      throw new IllegalArgumentException("an envelope needs at least one piece");
    }
    this.pieces = pieces.toArray(Affine[]::new);
  }

  @Override
  public double valueAt(Point point) {
    return pieces[pieceAt(point)].at(point);
  }

  @Override
  public int pieceAt(Point point) {
    int greatest = 0;
    double value = pieces[0].at(point);
    for (int i = 1; i < pieces.length; i++) {
      double next = pieces[i].at(point);
      if (next > value) {
        value = next;
        greatest = i;
      }
    }
    return greatest;
  }

  @Override
  public List<Cell> cells(Box window) {
    Set<Integer> showing = new TreeSet<>(Set.of(pieceAt(window.centre())));
    List<Cell> cells;
    boolean grew;
    do {
      cells = cellsOf(showing, window);
      grew = false;
      for (Cell cell : cells) {
        for (Point corner : cell.corners()) {
          grew |= showing.add(pieceAt(corner));
        }
      }
    } while (grew);
    return cells;
  }

  private List<Cell> cellsOf(Set<Integer> showing, Box window) {
    List<Cell> cells = new ArrayList<>();
    for (int piece : showing) {
      Affine own = pieces[piece];
      List<Point> corners = window.corners();
      for (int other : showing) {
        Affine rival = pieces[other];
        Affine excess =
            new Affine(
                rival.slopeX() - own.slopeX(),
                rival.slopeY() - own.slopeY(),
                rival.constant() - own.constant());
        corners = ConvexPolygons.clip(corners, excess::at);
      }
      corners = ConvexPolygons.simplify(corners, Rounding.of(window));
      if (corners.size() >= 3) {
        cells.add(new Cell(piece, corners));
      }
    }
    return cells;
  }
}
