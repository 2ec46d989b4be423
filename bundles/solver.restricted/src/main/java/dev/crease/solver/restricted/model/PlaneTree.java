package dev.crease.solver.restricted.model;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The greatest of many affine functions of the plane, in about logarithmic time. The functions are
 * split by their slopes. In each group the constants lie below a plane over the slopes, which
 * bounds the whole group at any point, so that few groups need opening.
 */
final class PlaneTree {
  private static final int LEAF = 16;

  /** The slopes and the constant of each function, in threes, in the order of the leaves. */
  private final double[] planes;

  private final int[] identities;
  private final Group root;
  private int greatest;
  private double height;

  private final class Group {
    final int from;
    final int to;
    double minA = Double.POSITIVE_INFINITY;
    double maxA = Double.NEGATIVE_INFINITY;
    double minB = Double.POSITIVE_INFINITY;
    double maxB = Double.NEGATIVE_INFINITY;

    /** Each constant is at most {@code top - centreX * a - centreY * b}. */
    double centreX;

    double centreY;
    double top = Double.NEGATIVE_INFINITY;
    @Nullable Group left;
    @Nullable Group right;

    Group(int from, int to) {
      this.from = from;
      this.to = to;
      fitPlane();
      for (int i = 3 * from; i < 3 * to; i += 3) {
        minA = Math.min(minA, planes[i]);
        maxA = Math.max(maxA, planes[i]);
        minB = Math.min(minB, planes[i + 1]);
        maxB = Math.max(maxB, planes[i + 1]);
        top = Math.max(top, planes[i + 2] + centreX * planes[i] + centreY * planes[i + 1]);
      }
    }

    double boundAt(double x, double y) {
      double dx = x - centreX;
      double dy = y - centreY;
      return top + dx * (dx > 0 ? maxA : minA) + dy * (dy > 0 ? maxB : minB);
    }

    /** Groups are split only when a search comes to them. */
    void search(double x, double y) {
      if (left == null || right == null) {
        int middle = to - from <= LEAF ? from : partition();
        if (middle == from || middle == to) {
          scan(x, y);
          return;
        }
        left = new Group(from, middle);
        right = new Group(middle, to);
      }
      double leftBound = left.boundAt(x, y);
      double rightBound = right.boundAt(x, y);
      Group second = leftBound >= rightBound ? right : left;
      if (Math.max(leftBound, rightBound) > height) {
        (leftBound >= rightBound ? left : right).search(x, y);
      }
      if (Math.min(leftBound, rightBound) > height) {
        second.search(x, y);
      }
    }

    private void scan(double x, double y) {
      for (int i = from; i < to; i++) {
        double value = planes[3 * i] * x + planes[3 * i + 1] * y + planes[3 * i + 2];
        if (value > height) {
          height = value;
          greatest = identities[i];
        }
      }
    }

    /**
     * At the middle of the wider range of slopes. Each split halves a range, which limits the
     * depth.
     */
    private int partition() {
      int axis = maxA - minA >= maxB - minB ? 0 : 1;
      double cut = axis == 0 ? (minA + maxA) / 2 : (minB + maxB) / 2;
      int next = from;
      for (int i = from; i < to; i++) {
        if (planes[3 * i + axis] < cut) {
          swap(i, next++);
        }
      }
      return next;
    }

    /** By least squares, which is where the functions come nearest to meeting in a point. */
    private void fitPlane() {
      double[] mean = new double[3];
      for (int i = 3 * from; i < 3 * to; i++) {
        mean[i % 3] += planes[i] / (to - from);
      }
      double aa = 0;
      double ab = 0;
      double bb = 0;
      double ac = 0;
      double bc = 0;
      for (int i = 3 * from; i < 3 * to; i += 3) {
        double a = planes[i] - mean[0];
        double b = planes[i + 1] - mean[1];
        double c = planes[i + 2] - mean[2];
        aa += a * a;
        ab += a * b;
        bb += b * b;
        ac += a * c;
        bc += b * c;
      }
      // The ridge keeps the centre near, and so the bound's rounding small, if the slopes are in
      // line.
      double ridge = 1e-4 * (aa + bb);
      double determinant = (aa + ridge) * (bb + ridge) - ab * ab;
      if (determinant > Double.MIN_NORMAL) {
        centreX = (ab * bc - (bb + ridge) * ac) / determinant;
        centreY = (ab * ac - (aa + ridge) * bc) / determinant;
      }
    }
  }

  /** Takes over an array of slopes and constants, in threes. */
  PlaneTree(double[] planes) {
    this.planes = planes;
    identities = IntStream.range(0, planes.length / 3).toArray();
    root = new Group(0, identities.length);
  }

  /** The index of a function that is greatest at a point. */
  int greatestAt(double x, double y) {
    height = Double.NEGATIVE_INFINITY;
    root.search(x, y);
    return greatest;
  }

  private void swap(int i, int j) {
    int identity = identities[i];
    identities[i] = identities[j];
    identities[j] = identity;
    for (int k = 0; k < 3; k++) {
      double entry = planes[3 * i + k];
      planes[3 * i + k] = planes[3 * j + k];
      planes[3 * j + k] = entry;
    }
  }
}
