package com.example.knapsack;

import dev.crease.api.Fit;
import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.api.Status;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Depth-first branch and bound. The solver has no state; each solve has its own search. */
@Component
public final class BranchingSolver implements Solver<Knapsack> {
  @Override
  public String id() {
    return "branching";
  }

  @Override
  public Class<Knapsack> problemType() {
    return Knapsack.class;
  }

  @Override
  public String guarantee() {
    return "The most valuable load, by branch and bound.";
  }

  @Override
  public Fit fit(Knapsack problem) {
    return problem.items().size() <= 5000
        ? Fit.takes()
        : Fit.declines("it takes 5,000 items at most");
  }

  @Override
  public Result solve(Knapsack problem, SolveContext context) {
    return new Search(problem, context).run();
  }

  private static final class Search {
    private final Knapsack problem;
    private final SolveContext context;
    private final List<Knapsack.Item> densestFirst;
    private final BitSet packed = new BitSet();
    private BitSet best = new BitSet();
    private long bestValue;
    private boolean stopped;

    Search(Knapsack problem, SolveContext context) {
      this.problem = problem;
      this.context = context;
      densestFirst = new ArrayList<>(problem.items());
      densestFirst.sort((a, b) -> Long.compare(b.value() * a.weight(), a.value() * b.weight()));
    }

    Result run() {
      branch(0, 0, problem.capacity());
      Result.Builder result = Result.builder(stopped ? Status.LIMIT : Status.OPTIMAL);
      for (int i = 0; i < densestFirst.size(); i++) {
        result.value(densestFirst.get(i).name(), best.get(i) ? 1 : 0);
      }
      if (stopped) {
        result.message(context.stopReason());
      }
      long bound = stopped ? mostThatFits(0, problem.capacity()) : bestValue;
      return result.objective((double) bestValue).bound((double) bound).build();
    }

    private void branch(int next, long value, long room) {
      if (value > bestValue) {
        bestValue = value;
        best = (BitSet) packed.clone();
        context.report(new Progress("branching", (double) value, Double.NaN));
      }
      stopped |= context.shouldStop();
      if (stopped || value + mostThatFits(next, room) <= bestValue) {
        return;
      }
      Knapsack.Item item = densestFirst.get(next);
      if (item.weight() <= room) {
        packed.set(next);
        branch(next + 1, value + item.value(), room - item.weight());
        packed.clear(next);
      }
      branch(next + 1, value, room);
    }

    /** The value that the items from {@code first} on could add, if they could be cut. */
    private long mostThatFits(int first, long room) {
      long value = 0;
      long left = room;
      for (Knapsack.Item item : densestFirst.subList(first, densestFirst.size())) {
        long part = Math.min(left, item.weight());
        value += item.value() * part / item.weight();
        left -= part;
      }
      return value;
    }
  }
}
