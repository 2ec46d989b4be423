package dev.crease.solver.dc;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.Terms;
import dev.crease.expression.Variable;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.internal.tape.Outward;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Settles the parts of a statement that share no variable with the rest, each by a search of its
 * own. Searched together, their numbers of cells would multiply.
 */
final class Separation {
  /** The share of the gap that all settled parts may take up. */
  private static final double SHARE = 0.1;

  /** What is left to search: the settled variables are fixed, and their ranges are gone. */
  final Statement rest;

  /** How far the settled parts may lie above their optima, in all. */
  double debt;

  private final SolveContext context;
  private final List<Variable> variables;
  private final Interval[] box;
  private final int[] leaders;

  Separation(NonlinearProgram program, Statement statement, SolveContext context) {
    this.context = context;
    variables = program.model.variables();
    box = statement.box.clone();
    leaders = IntStream.range(0, box.length).toArray();
    Terms terms = Terms.of(statement.objective);
    List<Expression> addends =
        IntStream.range(0, terms.size())
            .mapToObj(i -> terms.atom(i).times(terms.weight(i)))
            .toList();
    List<Expression> curved =
        Stream.concat(addends.stream(), statement.ranges.stream().map(Constraint.Range::body))
            .filter(this::join)
            .toList();
    List<Integer> parts =
        statement.vouched.isEmpty()
            ? curved.stream()
                .map(this::partOf)
                .filter(part -> part >= 0)
                .distinct()
                .sorted(Comparator.comparingLong(part -> members(part).count()))
                .toList()
            : List.of();
    List<Constraint.Range> ranges = new ArrayList<>(statement.ranges);
    for (int k = 0; k < parts.size() - 1 && !context.shouldStop(); k++) {
      int part = parts.get(k);
      List<Constraint.Range> own =
          ranges.stream().filter(range -> partOf(range.body()) == part).toList();
      if (!settle(
          model(part, addends.stream().filter(addend -> partOf(addend) == part).toList(), own),
          part,
          SHARE * CommonOptions.allowedGap(context.options(), 0) / parts.size())) {
        break;
      }
      ranges.removeAll(own);
    }
    rest =
        Arrays.equals(box, statement.box)
            ? statement
            : statement.with(statement.objective, ranges).within(box);
  }

  /** Puts a function's variables in one part, and returns whether it is curved. */
  private boolean join(Expression function) {
    List<Variable> own = function.variables();
    own.forEach(each -> leaders[leaderOf(each.index())] = leaderOf(own.get(0).index()));
    return !function.degree().isWithin(Degree.LINEAR);
  }

  private int leaderOf(int variable) {
    int at = variable;
    while (leaders[at] != at) {
      at = leaders[at] = leaders[leaders[at]];
    }
    return at;
  }

  private int partOf(Expression function) {
    return function.variables().stream()
        .findFirst()
        .map(first -> leaderOf(first.index()))
        .orElse(-1);
  }

  private Stream<Variable> members(int part) {
    return variables.stream().filter(each -> leaderOf(each.index()) == part);
  }

  private Model model(int part, List<Expression> addends, List<Constraint.Range> ranges) {
    Model.Builder model = Model.builder();
    Map<Variable, Variable> copies = new HashMap<>();
    members(part)
        .forEach(
            each ->
                copies.put(
                    each,
                    model.variable(
                        "x" + each.index(), box[each.index()].lower(), box[each.index()].upper())));
    Function<Variable, Expression> copy = each -> Objects.requireNonNull(copies.get(each));
    for (int i = 0; i < ranges.size(); i++) {
      model.require(
          new Constraint.Range(
              "c" + i,
              ranges.get(i).lower(),
              ranges.get(i).body().substitute(copy),
              ranges.get(i).upper()));
    }
    return model.minimise("f", Expression.sum(addends).substitute(copy)).build();
  }

  /** The allowance is absolute, as the parts' optima may cancel. */
  private boolean settle(Model model, int part, double allowance) {
    Result found = search(model, allowance);
    if (found.status() == Status.OPTIMAL && openGap(found) > allowance) {
      found = search(model, allowance / Math.max(2, 2 * Math.abs(found.objective().orElseThrow())));
    }
    if (found.status() != Status.OPTIMAL || openGap(found) > allowance) {
      return false;
    }
    debt = Outward.up(debt + openGap(found));
    Iterator<Double> values = found.values().values().iterator();
    members(part).forEachOrdered(each -> box[each.index()] = Interval.of(values.next()));
    return true;
  }

  private Result search(Model model, double gap) {
    AtomicReference<SolveContext> own = new AtomicReference<>();
    Options options =
        Options.none()
            .with(CommonOptions.GAP, gap)
            .with(CommonOptions.THREADS, context.options().get(CommonOptions.THREADS))
            .with(CommonOptions.FEASIBILITY, context.options().get(CommonOptions.FEASIBILITY));
    SolveContext started =
        SolveContext.start(
            options,
            progress -> {
              context.report(Progress.of("a separate part: " + progress.activity()));
              if (context.shouldStop()
                  || 2 * context.elapsedSeconds()
                      > context.options().get(CommonOptions.TIME_LIMIT)) {
                Objects.requireNonNull(own.get()).cancel();
              }
            });
    own.set(started);
    return new DcSolver().solve(new NonlinearProgram(model, Map.of()), started);
  }

  private static double openGap(Result result) {
    return result.objective().orElseThrow() - result.bound().orElseThrow();
  }
}
