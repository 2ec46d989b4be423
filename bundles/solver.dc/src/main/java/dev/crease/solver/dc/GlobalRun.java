package dev.crease.solver.dc;

import dev.crease.api.CommonOptions;
import dev.crease.api.InputException;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.internal.nonlinear.Samples;
import dev.crease.internal.results.ModelResults;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One solve: the first points, the first box, the search, and its verdict. */
final class GlobalRun {
  /** A search this short is over before a second thread would be of use. */
  private static final long NODES_ALONE = 200;

  /** A search this long is worth the wait for another solver's points. */
  private static final long NODES_BEFORE_HELP = 50_000;

  private static final Comparator<Cell> BEST_FIRST =
      Comparator.<Cell>comparingDouble(cell -> cell.bound).thenComparingInt(cell -> -cell.depth);

  private final NonlinearProgram program;
  private final SolveContext context;
  private final Supplier<Optional<double[]>> help;
  private final Incumbent incumbent;
  private final boolean isLecture;
  private final double slack;

  GlobalRun(NonlinearProgram program, SolveContext context, Supplier<Optional<double[]>> help) {
    this.program = program;
    this.context = context;
    this.help = help;
    incumbent = new Incumbent(context.options());
    isLecture = context.options().get(DcSolver.METHOD) == DcSolver.Method.PLAIN;
    slack =
        1e-3
            * Math.min(
                context.options().get(CommonOptions.FEASIBILITY),
                CommonOptions.allowedGap(context.options(), 0));
  }

  Result.Builder solve(long mostBytes) {
    return ModelResults.crossed(program.model).orElseGet(() -> search(mostBytes));
  }

  private Result.Builder search(long mostBytes) {
    Statement statement = isLecture ? Statement.asItIs(program) : Statement.of(program);
    Scout scout = new Scout(program, statement, incumbent, context);
    scout.descend(program.start());
    Landscape landscape =
        bounded(new Landscape(isLecture ? statement : separated(statement, scout), slack), scout);
    Frontier frontier =
        new Frontier(
            new PriorityQueue<>(BEST_FIRST),
            isLecture ? simplices(landscape) : List.of(landscape.whole()),
            mostBytes);
    Watch watch = new Watch(program, incumbent, frontier, context);
    Supplier<BranchAndBound.Crew> crews =
        () ->
            new BranchAndBound.Crew(
                isLecture
                    ? Assembly.lecture(program, landscape)
                    : Assembly.standard(landscape, incumbent::point, context::shouldStop),
                new Inquiry(landscape),
                new Scout(program, statement, incumbent, context));
    BranchAndBound search = new BranchAndBound(frontier, incumbent, crews, watch);
    int threads =
        Math.min(
            context.options().get(CommonOptions.THREADS),
            Runtime.getRuntime().availableProcessors());
    if (search.run(1, NODES_ALONE) && search.run(threads, NODES_BEFORE_HELP)) {
      help.get().ifPresent(scout::descend);
      search.run(threads, Long.MAX_VALUE);
    }
    return verdict(frontier, watch);
  }

  private Statement separated(Statement statement, Scout scout) {
    Separation separation = new Separation(program, statement, context);
    if (separation.rest != statement) {
      incumbent.owe(separation.debt);
      double[] start = program.start();
      Arrays.setAll(
          start,
          j ->
              Math.max(
                  separation.rest.box[j].lower(),
                  Math.min(separation.rest.box[j].upper(), start[j])));
      scout.descend(statement.complete(start));
    }
    return separation.rest;
  }

  /** With the box that the ranges and the best point imply, if the first has a side without end. */
  private Landscape bounded(Landscape first, Scout scout) {
    Landscape landscape = first;
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 3 && !landscape.isBounded(); round++) {
      Inquiry inquiry = new Inquiry(landscape);
      if (!inquiry.begin(landscape.whole(), incumbent.value())
          || !new Propagation(100).contract(inquiry)) {
        return landscape;
      }
      Statement narrower = landscape.statement.within(inquiry.box());
      if (!Arrays.stream(narrower.box)
          .allMatch(side -> Double.isFinite(side.upper() - side.lower()))) {
        scout.descend(narrower.complete(Samples.within(narrower.box, random)));
        narrower =
            narrower.within(new Enclosure(narrower, incumbent, slack, context::shouldStop).box());
      }
      landscape = new Landscape(narrower, slack);
    }
    return landscape;
  }

  private List<Cell> simplices(Landscape landscape) {
    Interval[] box = landscape.statement.box;
    if (Arrays.stream(box).filter(side -> side.lower() < side.upper()).count()
        > Simplices.MOST_VARIABLES) {
      throw new InputException(
          "--method plain takes at most "
              + Simplices.MOST_VARIABLES
              + " variables, as it fills their box with simplices");
    }
    for (Variable variable : program.model.variables()) {
      if (Double.isInfinite(box[variable.index()].upper() - box[variable.index()].lower())) {
        throw program.model.fault(
            variable.name(), variable.name() + " cannot be bounded, which --method plain needs");
      }
    }
    return Simplices.filling(box);
  }

  private Result.Builder verdict(Frontier frontier, Watch watch) {
    Optional<Cell> open = frontier.least().filter(cell -> cell.bound <= incumbent.cutoff());
    if (open.isEmpty()) {
      return watch.result(incumbent.exists() ? Status.OPTIMAL : Status.INFEASIBLE);
    }
    if (context.shouldStop() || frontier.isFull()) {
      return watch
          .result(Status.LIMIT)
          .message(
              frontier.isFull()
                  ? "the open cells fill the memory that is allowed for them"
                  : context.stopReason());
    }
    return watch
        .result(incumbent.exists() ? Status.FEASIBLE : Status.FAILED)
        .message(
            (incumbent.exists() ? "" : "no feasible point was found, and ")
                + obstacle(frontier.obstacle().orElse(open.get())));
  }

  private String obstacle(Cell cell) {
    List<Variable> variables = program.model.variables();
    List<String> endless =
        variables.stream()
            .filter(each -> Double.isInfinite(cell.upper[each.index()] - cell.lower[each.index()]))
            .map(Variable::name)
            .limit(5)
            .toList();
    if (!endless.isEmpty()) {
      return String.join(", ", endless)
          + " cannot be bounded; give bounds for a proof, unless the objective improves for ever";
    }
    return "the gap does not close near "
        + variables.stream()
            .limit(5)
            .map(each -> each.name() + " = " + (float) cell.lower[each.index()])
            .collect(Collectors.joining(", "))
        + ", where a function may have a pole or a jump, or rounding may exceed the gap";
  }
}
