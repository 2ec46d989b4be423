package dev.crease.benchmarks;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A flow problem under step tariffs as a linear or mixed-integer program, aggregated by origin. */
final class FlowProgram {
  /** How the tariffs are written. */
  enum Form {
    /** A variable for each step of a convex tariff. */
    CONVEX,
    /** A binary for each step. */
    CHOICE,
    /** The same, and no origin may use an arc for more than its amount times the binaries. */
    STRONG_CHOICE
  }

  final MPSolver program;

  private final FlowProblem problem;
  private final Form form;
  private final double demand;

  FlowProgram(FlowProblem problem, Form form, String solver, String settings) {
    this.problem = problem;
    this.form = form;
    demand = problem.commodities().stream().mapToDouble(Commodity::amount).sum();
    program = Peers.create(solver, settings);
    Map<Integer, double[]> supplies = new TreeMap<>();
    for (Commodity commodity : problem.commodities()) {
      double[] pooled =
          supplies.computeIfAbsent(
              commodity.origin().orElseThrow(), origin -> new double[problem.nodes().size()]);
      IntStream.range(0, commodity.size())
          .forEach(i -> pooled[commodity.node(i)] += commodity.supply(i));
    }
    List<List<MPConstraint>> balances =
        supplies.values().stream()
            .map(
                pooled ->
                    Arrays.stream(pooled)
                        .mapToObj(supply -> program.makeConstraint(supply, supply))
                        .toList())
            .toList();
    double[] amounts =
        supplies.entrySet().stream()
            .mapToDouble(entry -> entry.getValue()[entry.getKey()])
            .toArray();
    IntStream.range(0, problem.arcs().size()).forEach(arc -> addArc(arc, balances, amounts));
  }

  private void addArc(int a, List<List<MPConstraint>> balances, double[] amounts) {
    MPConstraint load = program.makeConstraint(0, 0);
    List<MPVariable> choices = addTariff((StepTariff) problem.arcs().get(a).cost(), load);
    for (int k = 0; k < amounts.length; k++) {
      List<MPVariable> flows = new ArrayList<>();
      for (int sign : problem.arcs().get(a).isTwoWay() ? new int[] {1, -1} : new int[] {1}) {
        MPVariable flow = program.makeNumVar(0, MPSolver.infinity(), "");
        balances.get(k).get(problem.tail(a)).setCoefficient(flow, sign);
        balances.get(k).get(problem.head(a)).setCoefficient(flow, -sign);
        load.setCoefficient(flow, 1);
        flows.add(flow);
      }
      if (form == Form.STRONG_CHOICE) {
        MPConstraint forcing = program.makeConstraint(-MPSolver.infinity(), 0);
        flows.forEach(flow -> forcing.setCoefficient(flow, 1));
        for (MPVariable choice : choices) {
          forcing.setCoefficient(choice, -amounts[k]);
        }
      }
    }
  }

  private List<MPVariable> addTariff(StepTariff tariff, MPConstraint load) {
    List<MPVariable> choices = new ArrayList<>();
    double start = 0;
    for (StepTariff.Step step : tariff.steps()) {
      double end =
          form == Form.CONVEX
              ? step.upTo() - start
              : Math.min(step.upTo(), Math.max(start, demand));
      MPVariable part = program.makeNumVar(0, end, "");
      load.setCoefficient(part, -1);
      program.objective().setCoefficient(part, step.rate());
      if (form != Form.CONVEX) {
        MPVariable choice = program.makeBoolVar("");
        program.objective().setCoefficient(choice, step.fixed());
        limit(part, choice, end, -MPSolver.infinity(), 0);
        limit(part, choice, start, 0, MPSolver.infinity());
        choices.add(choice);
      }
      start = step.upTo();
    }
    if (!choices.isEmpty()) {
      MPConstraint one = program.makeConstraint(0, 1);
      choices.forEach(choice -> one.setCoefficient(choice, 1));
    }
    return choices;
  }

  private void limit(MPVariable part, MPVariable choice, double load, double lower, double upper) {
    MPConstraint row = program.makeConstraint(lower, upper);
    row.setCoefficient(part, 1);
    row.setCoefficient(choice, -load);
  }
}
