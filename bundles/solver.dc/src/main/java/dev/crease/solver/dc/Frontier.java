package dev.crease.solver.dc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells that are still open, whether they wait or a thread has them. It is safe for several
 * threads.
 */
final class Frontier {
  /**
   * Once some cells cannot be closed, this many more are examined for the sake of a better point.
   */
  private static final long NODES_AFTER_SETBACK = 20_000;

  private final Queue<Cell> waiting;
  private final List<Cell> taken = new ArrayList<>();
  private final long mostBytes;
  private long bytes;
  private long nodes;
  private long lastNode = Long.MAX_VALUE;
  private @Nullable Cell stubborn;
  private @Nullable Cell obstacle;
  private boolean isClosed;

  Frontier(Queue<Cell> queue, List<Cell> first, long mostBytes) {
    waiting = queue;
    this.mostBytes = mostBytes;
    first.forEach(this::add);
  }

  /** The best cell, once there is one; empty when the search is over. */
  synchronized Optional<Cell> take(double cutoff) throws InterruptedException {
    while (!isClosed) {
      if (!waiting.isEmpty() && waiting.element().bound <= cutoff) {
        Cell cell = waiting.remove();
        bytes -= cell.bytes();
        taken.add(cell);
        return Optional.of(cell);
      }
      isClosed = taken.isEmpty();
      if (!isClosed) {
        wait();
      }
    }
    return Optional.empty();
  }

  /** Returns what is left of a cell, after some nodes of work. */
  synchronized void hand(Cell cell, Collection<Cell> parts, int examined) {
    taken.remove(cell);
    parts.forEach(this::add);
    nodes += examined;
    isClosed |= isFull() || nodes > lastNode;
    notifyAll();
  }

  /** Keeps the bound of a cell that cannot be split. */
  synchronized void setAside(Cell cell) {
    stubborn = stubborn == null || cell.bound < stubborn.bound ? cell : stubborn;
    expectNoProof(cell);
  }

  /** Notes a cell that is unlikely ever to be closed. */
  synchronized void expectNoProof(Cell cell) {
    obstacle = obstacle == null ? cell : obstacle;
    lastNode = Math.min(lastNode, 2 * nodes + NODES_AFTER_SETBACK);
  }

  synchronized void close() {
    isClosed = true;
    notifyAll();
  }

  /** The open cell with the least bound. */
  synchronized Optional<Cell> least() {
    return Stream.of(Stream.ofNullable(stubborn), Stream.ofNullable(waiting.peek()), taken.stream())
        .flatMap(cells -> cells)
        .min(Comparator.comparingDouble(cell -> cell.bound));
  }

  /** The first cell that stood in the way of a proof. */
  synchronized Optional<Cell> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  synchronized long nodes() {
    return nodes;
  }

  synchronized int size() {
    return waiting.size();
  }

  synchronized boolean isFull() {
    return bytes > mostBytes;
  }

  private void add(Cell cell) {
    waiting.add(cell);
    bytes += cell.bytes();
  }
}
