package dev.crease.solver.restricted;

import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The sum of weighted Euclidean distances, by a scan in blocks that threads can share. */
final class EuclideanSum extends WeightedSum {
  private static final int BLOCK = 512;
  private static final int BLOCKS_WORTH_A_THREAD = 128;

  private final double[][] x;
  private final double[][] y;
  private final double[][] weight;
  private final int slices;

  EuclideanSum(Sites sites, int threads) {
    super(sites, Gauge.l2());
    x = blocks(sites.x);
    y = blocks(sites.y);
    weight = blocks(sites.weight);
    slices = Math.max(1, Math.min(threads, x.length / BLOCKS_WORTH_A_THREAD));
  }

  /** Blocks are added up in a fixed order, so the number of threads does not change the result. */
  @Override
  public Tangent tangentAt(Point point) {
    double[] sums = new double[3 * x.length];
    if (slices == 1) {
      scanSlice(0, point, sums);
    } else {
      IntStream.range(0, slices).parallel().forEach(slice -> scanSlice(slice, point, sums));
    }
    for (int stride = 3; stride < sums.length; stride *= 2) {
      for (int i = 0; i + stride < sums.length; i += 2 * stride) {
        sums[i] += sums[i + stride];
        sums[i + 1] += sums[i + stride + 1];
        sums[i + 2] += sums[i + stride + 2];
      }
    }
    return new Tangent(point, sums[0], sums[1], sums[2], lipschitz());
  }

  private void scanSlice(int slice, Point point, double[] sums) {
    double[] pull = new double[x[0].length];
    for (int block = slice * x.length / slices; block < (slice + 1) * x.length / slices; block++) {
      scanBlock(block, point.x(), point.y(), pull, sums);
    }
  }

  /** The roots and quotients have a loop to themselves, which the compiler vectorises. */
  private void scanBlock(int block, double atX, double atY, double[] pull, double[] sums) {
    double[] xs = x[block];
    double[] ys = y[block];
    double[] weights = weight[block];
    for (int i = 0; i < xs.length; i++) {
      double dx = atX - xs[i];
      double dy = atY - ys[i];
      // The tiny term makes a site under the facility pull with zero, a valid subgradient.
      pull[i] = weights[i] / Math.sqrt(dx * dx + dy * dy + Double.MIN_NORMAL);
    }
    double value = 0;
    double slopeX = 0;
    double slopeY = 0;
    for (int i = 0; i < xs.length; i++) {
      double dx = atX - xs[i];
      double dy = atY - ys[i];
      value += pull[i] * (dx * dx + dy * dy);
      slopeX += pull[i] * dx;
      slopeY += pull[i] * dy;
    }
    sums[3 * block] = value;
    sums[3 * block + 1] = slopeX;
    sums[3 * block + 2] = slopeY;
  }

  private static double[][] blocks(double[] values) {
    double[][] blocks = new double[(values.length + BLOCK - 1) / BLOCK][];
    Arrays.setAll(
        blocks,
        b -> Arrays.copyOfRange(values, b * BLOCK, Math.min(values.length, (b + 1) * BLOCK)));
    return blocks;
  }
}
