package dev.crease.solver.restricted;

import dev.crease.geometry.Box;

/**
 * A binary tree of boxes over the sites, with each box's total weight, moments and heaviest weight.
 * It is built in linear time: the sites are bucketed along a Z curve, and each leaf takes a run of
 * them. The root is node 1, and the children of node {@code i} are {@code 2i} and {@code 2i + 1}.
 */
final class DemandTree {
  static final int ROOT = 1;
  private static final int LEAF_SIZE = 32;

  /** A pass sorts into at most 32 by 32 buckets, so that their ends stay in the cache. */
  private static final int MOST_BITS = 5;

  private static final int MOST_PASSES = 6;

  final double[] minX;
  final double[] minY;
  final double[] maxX;
  final double[] maxY;
  final double[] weight;
  final double[] heaviest;

  /** The weighted sums of the sites' offsets from their node's corner {@code (minX, minY)}. */
  final double[] momentX;

  final double[] momentY;

  private final Sites sites;
  private final int leaves;

  /** Reorders the sites. */
  DemandTree(Sites sites) {
    this.sites = sites;
    leaves = Integer.highestOneBit(Math.max(1, 2 * sites.size() / LEAF_SIZE));
    minX = new double[2 * leaves];
    minY = new double[2 * leaves];
    maxX = new double[2 * leaves];
    maxY = new double[2 * leaves];
    weight = new double[2 * leaves];
    heaviest = new double[2 * leaves];
    momentX = new double[2 * leaves];
    momentY = new double[2 * leaves];
    order(0, sites.size(), MOST_PASSES, new int[sites.size()], new double[sites.size()]);
    for (int leaf = leaves; leaf < 2 * leaves; leaf++) {
      summariseLeaf(leaf);
    }
    for (int node = leaves - 1; node >= ROOT; node--) {
      summariseChildren(node);
    }
  }

  boolean isLeaf(int node) {
    return node >= leaves;
  }

  /** The first site of a leaf; its last is just before the first of {@code leaf + 1}. */
  int firstSite(int leaf) {
    return (int) ((long) (leaf - leaves) * sites.size() / leaves);
  }

  private void order(int from, int to, int passes, int[] target, double[] scratch) {
    int cells = (to - from) / (LEAF_SIZE / 2);
    int bits = Math.min(MOST_BITS, (31 - Integer.numberOfLeadingZeros(cells)) / 2);
    if (bits <= 0 || passes == 0) {
      return;
    }
    Box box = bounds(from, to);
    int[] ends = new int[(1 << (2 * bits)) + 1];
    int last = (1 << bits) - 1;
    double scaleX = (last + 1) / box.width();
    double scaleY = (last + 1) / box.height();
    for (int i = from; i < to; i++) {
      int column = Math.min(last, (int) ((sites.x[i] - box.minX()) * scaleX));
      int row = Math.min(last, (int) ((sites.y[i] - box.minY()) * scaleY));
      target[i] = spread(column) | (spread(row) << 1);
      ends[target[i] + 1]++;
    }
    ends[0] = from;
    for (int bucket = 1; bucket < ends.length; bucket++) {
      ends[bucket] += ends[bucket - 1];
    }
    for (int i = from; i < to; i++) {
      target[i] = ends[target[i]]++;
    }
    for (double[] values : new double[][] {sites.x, sites.y, sites.weight}) {
      for (int i = from; i < to; i++) {
        scratch[target[i]] = values[i];
      }
      System.arraycopy(scratch, from, values, from, to - from);
    }
    for (int bucket = 0; bucket < ends.length - 1; bucket++) {
      order(bucket == 0 ? from : ends[bucket - 1], ends[bucket], passes - 1, target, scratch);
    }
  }

  /** Puts a zero after each of the low eight bits. */
  private static int spread(int bits) {
    int spread = (bits | (bits << 4)) & 0x0F0F;
    spread = (spread | (spread << 2)) & 0x3333;
    return (spread | (spread << 1)) & 0x5555;
  }

  private Box bounds(int from, int to) {
    double west = sites.x[from];
    double east = west;
    double south = sites.y[from];
    double north = south;
    for (int i = from + 1; i < to; i++) {
      west = Math.min(west, sites.x[i]);
      east = Math.max(east, sites.x[i]);
      south = Math.min(south, sites.y[i]);
      north = Math.max(north, sites.y[i]);
    }
    return new Box(west, south, east, north);
  }

  private void summariseLeaf(int leaf) {
    int from = firstSite(leaf);
    int to = firstSite(leaf + 1);
    Box box = bounds(from, to);
    minX[leaf] = box.minX();
    minY[leaf] = box.minY();
    maxX[leaf] = box.maxX();
    maxY[leaf] = box.maxY();
    for (int i = from; i < to; i++) {
      weight[leaf] += sites.weight[i];
      heaviest[leaf] = Math.max(heaviest[leaf], sites.weight[i]);
      momentX[leaf] += sites.weight[i] * (sites.x[i] - box.minX());
      momentY[leaf] += sites.weight[i] * (sites.y[i] - box.minY());
    }
  }

  private void summariseChildren(int node) {
    int left = 2 * node;
    int right = left + 1;
    minX[node] = Math.min(minX[left], minX[right]);
    minY[node] = Math.min(minY[left], minY[right]);
    maxX[node] = Math.max(maxX[left], maxX[right]);
    maxY[node] = Math.max(maxY[left], maxY[right]);
    weight[node] = weight[left] + weight[right];
    heaviest[node] = Math.max(heaviest[left], heaviest[right]);
    for (int child = left; child <= right; child++) {
      momentX[node] += momentX[child] + weight[child] * (minX[child] - minX[node]);
      momentY[node] += momentY[child] + weight[child] * (minY[child] - minY[node]);
    }
  }
}
