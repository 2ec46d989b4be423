package dev.crease.solver.dc;

import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.internal.nonlinear.History;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.internal.nonlinear.Partition;
import dev.crease.internal.results.Counts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports on a search, and keeps its history and its last cells. It is safe for several threads.
 */
final class Watch {
  private static final double SECONDS_BETWEEN_REPORTS = 0.05;
  private static final int MOST_LEAVES = 3_000;

  final SolveContext context;

  private final NonlinearProgram program;
  private final Incumbent incumbent;
  private final Frontier frontier;
  private final History history;

  /** The largest cells that were closed, the smallest first; null unless they are wanted. */
  private final @Nullable Queue<Cell> leaves;

  private volatile double nextReport;

  Watch(NonlinearProgram program, Incumbent incumbent, Frontier frontier, SolveContext context) {
    this.program = program;
    this.incumbent = incumbent;
    this.frontier = frontier;
    this.context = context;
    history = new History(program.sign);
    Set<String> options = context.options().names();
    boolean isDrawn =
        program.size() <= 2
            && (options.contains("plot")
                || options.contains("report")
                || context.options().get(DcSolver.PARTITION));
    leaves = isDrawn ? new PriorityQueue<>(Comparator.comparingInt(cell -> -cell.depth)) : null;
  }

  /** Reports come often at first, as most searches are short. */
  boolean shouldStop() {
    if (context.elapsedSeconds() >= nextReport) {
      report();
    }
    return context.shouldStop();
  }

  double bound() {
    return incumbent.boundFrom(
        frontier.least().map(cell -> cell.bound).orElse(Double.POSITIVE_INFINITY));
  }

  void noteLeaf(Cell cell) {
    if (leaves != null) {
      synchronized (leaves) {
        leaves.add(cell);
        if (leaves.size() > MOST_LEAVES) {
          leaves.remove();
        }
      }
    }
  }

  Result.Builder result(Status status) {
    history.add(context.elapsedSeconds(), incumbent.value(), bound());
    Result.Builder result =
        incumbent
            .result(program, status)
            .bound(bound())
            .statistic("nodes", (double) frontier.nodes())
            .member(History.MEMBER, history.toData());
    return leaves == null
        ? result
        : result.member(
            Partition.MEMBER, Partition.toData(leaves.stream().map(this::outline).toList()));
  }

  private synchronized void report() {
    double now = context.elapsedSeconds();
    nextReport = now + Math.min(SECONDS_BETWEEN_REPORTS, 0.0005 + now / 4);
    double bound = bound();
    double value = incumbent.value();
    history.add(now, value, bound);
    double gap = (value - bound) / Math.max(1, Math.abs(value));
    context.report(
        new Progress(
            Counts.of(frontier.nodes(), "node")
                + (Double.isFinite(gap)
                    ? ", gap " + new BigDecimal(100 * gap, new MathContext(2)).toPlainString() + "%"
                    : ""),
            Double.isFinite(value) ? program.sign * value : Double.NaN,
            Double.isFinite(bound) ? program.sign * bound : Double.NaN));
    if (now > SECONDS_BETWEEN_REPORTS) {
      context.offer(incumbent.result(program, Status.LIMIT).bound(bound).build());
    }
  }

  private List<double[]> outline(Cell cell) {
    int n = program.size();
    if (!cell.corners.isEmpty() || n < 2) {
      return cell.corners.isEmpty()
          ? List.of(Arrays.copyOf(cell.lower, n), Arrays.copyOf(cell.upper, n))
          : cell.corners;
    }
    return List.of(
        new double[] {cell.lower[0], cell.lower[1]},
        new double[] {cell.upper[0], cell.lower[1]},
        new double[] {cell.upper[0], cell.upper[1]},
        new double[] {cell.lower[0], cell.upper[1]});
  }
}
