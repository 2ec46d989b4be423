package dev.crease.solver.dc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The best-first search. A thread takes the cell with the least bound and plunges a short way into
 * it, which keeps the lock rare and the warm starts near.
 */
final class BranchAndBound {
  private static final int MOST_PLUNGE = 32;

  /** What one thread works with. */
  record Crew(Assembly assembly, Inquiry inquiry, Scout scout) {}

  private final Frontier frontier;
  private final Incumbent incumbent;
  private final Supplier<Crew> crews;
  private final Watch watch;
  private final Crew first;

  BranchAndBound(Frontier frontier, Incumbent incumbent, Supplier<Crew> crews, Watch watch) {
    this.frontier = frontier;
    this.incumbent = incumbent;
    this.crews = crews;
    this.watch = watch;
    first = crews.get();
  }

  /**
   * Searches on some threads until the end, or until so many nodes are done. Returns false at the
   * end.
   */
  boolean run(int threads, long nodes) {
    return IntStream.range(0, threads)
        .parallel()
        .mapToObj(thread -> work(thread == 0 ? first : crews.get(), nodes))
        .toList()
        .stream()
        .allMatch(goesOn -> goesOn);
  }

  private boolean work(Crew crew, long nodes) {
    boolean isPaused = false;
    try {
      while (!isPaused) {
        Optional<Cell> cell =
            watch.shouldStop() ? Optional.empty() : frontier.take(incumbent.cutoff());
        if (cell.isEmpty()) {
          break;
        }
        plunge(crew, cell.get());
        isPaused = frontier.nodes() >= nodes;
      }
    } catch (InterruptedException e) {
      watch.context.cancel();
      Thread.currentThread().interrupt();
    } finally {
      if (!isPaused) {
        frontier.close();
      }
    }
    return isPaused;
  }

  private void plunge(Crew crew, Cell top) {
    Deque<Cell> stack = new ArrayDeque<>(List.of(top));
    long most = Math.min(MOST_PLUNGE, 1 + frontier.size() / 8);
    int examined = 0;
    for (; examined < most && !stack.isEmpty() && !watch.context.shouldStop(); examined++) {
      examine(crew, stack.pop()).forEach(stack::push);
    }
    frontier.hand(top, stack, examined);
  }

  private List<Cell> examine(Crew crew, Cell cell) {
    Inquiry inquiry = crew.inquiry;
    if (!inquiry.begin(cell, incumbent.cutoff()) || !crew.assembly.examine(inquiry)) {
      watch.noteLeaf(cell);
      return List.of();
    }
    if (inquiry.isPromising) {
      crew.scout.consider(inquiry.point);
    }
    List<Cell> parts = crew.assembly.brancher().split(inquiry);
    if (parts.isEmpty()) {
      frontier.setAside(
          new Cell(
              cell.lower,
              cell.upper,
              inquiry.bound,
              cell.depth,
              cell.basis,
              inquiry.point.clone(),
              cell.corners));
    } else if (Bisection.isBeyondHorizon(inquiry)) {
      frontier.expectNoProof(parts.get(0));
    }
    return parts;
  }
}
