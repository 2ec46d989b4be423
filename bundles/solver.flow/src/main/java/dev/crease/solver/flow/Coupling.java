package dev.crease.solver.flow;

import dev.crease.internal.linear.Factorisation;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The side system. As many rows are held as there are cycles with free flow, and those flows are
 * what it takes to hold them. Only the inverse of that small matrix is kept. It gives the flows of
 * the free edges, which are the same in every choice of trees.
 */
final class Coupling {
  private static final double NEGLIGIBLE = 1e-12;

  int size;
  Cycle[] cycles;

  /** The row in each slot; none while a slot holds the flow of an edge that has just come in. */
  int[] held;

  private final int[] slots;

  /** By cycle and slot: how the cycle's flow changes with what the slot holds. */
  private double[][] inverse;

  Coupling(int rows) {
    cycles = new Cycle[8];
    held = new int[cycles.length];
    inverse = new double[cycles.length][];
    slots = new int[rows];
    Arrays.fill(slots, Network.NONE);
  }

  Coupling(Coupling other) {
    size = other.size;
    cycles = new Cycle[size + 8];
    held = Arrays.copyOf(other.held, cycles.length);
    inverse = new double[cycles.length][];
    slots = other.slots.clone();
    for (int j = 0; j < size; j++) {
      cycles[j] = other.cycles[j].copy();
      inverse[j] = Arrays.copyOf(other.inverse[j], cycles.length);
    }
  }

  boolean holds(int row) {
    return slots[row] != Network.NONE;
  }

  double rate(int cycle, int slot) {
    double rate = inverse[cycle][slot];
    return Math.abs(rate) > NEGLIGIBLE ? rate : 0;
  }

  /** Adds a cycle whose own flow is held in a new slot, and returns the place of both. */
  int admit(Cycle cycle) {
    if (size == cycles.length) {
      grow();
    }
    if (inverse[size] == null) {
      inverse[size] = new double[cycles.length];
    }
    for (int j = 0; j < size; j++) {
      inverse[j][size] = 0;
    }
    for (int i = 0; i < cycle.rows.length; i++) {
      int slot = slots[cycle.rows[i]];
      for (int j = 0; j < size && slot != Network.NONE; j++) {
        inverse[j][size] -= cycle.weights[i] * inverse[j][slot];
      }
    }
    Arrays.fill(inverse[size], 0, size, 0);
    inverse[size][size] = 1;
    cycles[size] = cycle;
    held[size] = Network.NONE;
    return size++;
  }

  /** Makes a slot hold something else, which changes with each cycle's flow at a given rate. */
  void exchange(int slot, ToDoubleFunction<Cycle> rates) {
    double[] gradient = new double[size];
    for (int j = 0; j < size; j++) {
      double rate = rates.applyAsDouble(cycles[j]);
      if (rate != 0) {
        Vectors.add(rate, inverse[j], gradient, size);
      }
    }
    for (int j = 0; j < size; j++) {
      double share = rate(j, slot) / gradient[slot];
      if (share != 0) {
        Vectors.add(-share, gradient, inverse[j], size);
      }
      inverse[j][slot] = share;
    }
    assign(slot, Network.NONE);
  }

  void assign(int slot, int row) {
    if (held[slot] != Network.NONE) {
      slots[held[slot]] = Network.NONE;
    }
    held[slot] = row;
    if (row != Network.NONE) {
      slots[row] = slot;
    }
  }

  /** Drops a slot that holds no row, and a cycle. */
  void drop(int slot, int cycle) {
    size--;
    double[] spare = inverse[cycle];
    inverse[cycle] = inverse[size];
    inverse[size] = spare;
    cycles[cycle] = cycles[size];
    if (slot < size) {
      assign(slot, held[size]);
      for (int j = 0; j < size; j++) {
        inverse[j][slot] = inverse[j][size];
      }
    }
  }

  /**
   * Corrects the prices of the held rows so that every cycle costs nothing. Returns the largest sum
   * of the sizes of a cycle's prices, which is the scale of their rounding.
   */
  double balance(double[] prices) {
    double[] correction = new double[size];
    double scale = 0;
    for (int j = 0; j < size; j++) {
      int[] rows = cycles[j].rows;
      double[] weights = cycles[j].weights;
      double cost = 0;
      double magnitude = 0;
      for (int i = 0; i < rows.length; i++) {
        double part = weights[i] * prices[rows[i]];
        cost += part;
        magnitude += Math.abs(part);
      }
      if (Math.abs(cost) > 1e-14 * magnitude) {
        Vectors.add(cost, inverse[j], correction, size);
      }
      scale = magnitude > scale ? magnitude : scale;
    }
    for (int slot = 0; slot < size; slot++) {
      prices[held[slot]] -= correction[slot];
    }
    return scale;
  }

  /** Changes the flows so as to move the held rows by some amounts. */
  void move(double[] bySlot) {
    for (int j = 0; j < size; j++) {
      cycles[j].flow += Vectors.dot(bySlot, inverse[j]);
    }
  }

  /** Builds the inverse afresh. Returns false if rounding has made the matrix singular. */
  boolean refactorise() {
    List<Row> columns = new ArrayList<>();
    Row.Builder column = new Row.Builder();
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < cycles[j].rows.length; i++) {
        if (holds(cycles[j].rows[i])) {
          column.add(cycles[j].weights[i], slots[cycles[j].rows[i]]);
        }
      }
      columns.add(column.build());
    }
    Factorisation factors =
        Factorisation.suiting(size, columns.stream().mapToLong(Row::size).sum());
    int[] placed = factors.factorise(columns, NEGLIGIBLE);
    if (Arrays.stream(placed).anyMatch(cycle -> cycle == Factorisation.UNIT)) {
      return false;
    }
    double[] solution = new double[size];
    for (int slot = 0; slot < size; slot++) {
      Arrays.fill(solution, 0);
      solution[slot] = 1;
      factors.solve(solution);
      for (int position = 0; position < size; position++) {
        inverse[placed[position]][slot] = solution[position];
      }
    }
    return true;
  }

  private void grow() {
    int room = size + size / 2;
    cycles = Arrays.copyOf(cycles, room);
    held = Arrays.copyOf(held, room);
    inverse = Arrays.copyOf(inverse, room);
    for (int j = 0; j < size; j++) {
      inverse[j] = Arrays.copyOf(inverse[j], room);
    }
  }
}
