package dev.crease.render.flow;

import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.FlowResults;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.TravelTime;
import java.util.List;

/** A renderer of flows in one format. */
abstract class FlowRenderer implements Renderer<FlowProblem> {
  private final String format;

  FlowRenderer(String format) {
    this.format = format;
  }

  @Override
  public final String id() {
    return "flow-" + format;
  }

  @Override
  public final Class<FlowProblem> problemType() {
    return FlowProblem.class;
  }

  @Override
  public final String format() {
    return format;
  }

  /** An entry for each arc, or none at all. */
  static List<ArcFlow> flowsOf(FlowProblem problem, Result result) {
    return FlowResults.flows(problem, result).orElse(List.of());
  }

  /** Whether an arc is at its capacity, or a road that congests is at its nominal one. */
  static boolean isSaturated(Arc arc, double load) {
    double limit =
        arc.cost() instanceof TravelTime road && road.delay() > 0
            ? road.nominal()
            : arc.cost().capacity();
    return load > 0 && load >= limit * (1 - ArcCost.TOLERANCE);
  }
}
