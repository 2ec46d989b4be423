package dev.crease.solver.flow;

/** An amount on one path, whose edges are listed from the end backward. */
final class Parcel {
  final int origin;
  final int destination;
  final double amount;
  final int[] edges;

  Parcel(Network network, double amount, int[] edges) {
    origin = network.tails[edges[edges.length - 1]];
    destination = network.heads[edges[0]];
    this.amount = amount;
    this.edges = edges;
  }
}
