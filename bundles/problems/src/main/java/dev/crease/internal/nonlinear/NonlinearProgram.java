package dev.crease.internal.nonlinear;

import dev.crease.api.Problem;
import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.api.Status;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.expression.dc.Decomposition;
import dev.crease.internal.results.Counts;
import dev.crease.internal.results.ModelResults;
import dev.crease.internal.tape.Ranges;
import dev.crease.internal.tape.Tape;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model with only bounds and ranges, as a minimisation. What is costly is worked out on demand.
 */
public final class NonlinearProgram implements Problem {
  /** The methods keep dense matrices of this order. */
  public static final int MOST_VARIABLES = 2_000;

  private static final int MOST_EXPLAINED = 6;
  private static final int MOST_ROUNDS = 50;

  public final Model model;

  /** What the model's objective is multiplied by. */
  public final double sign;

  public final Expression objective;
  public final List<Constraint.Range> ranges;
  private final Map<String, Decomposition> declared;

  /** Takes the decompositions that the user vouches for, by objective or range. */
  public NonlinearProgram(Model model, Map<String, Decomposition> declared) {
    this.model = model;
    this.declared = declared;
    sign = model.sense() == Sense.MAXIMISE ? -1 : 1;
    objective =
        model.objective().map(each -> each.expression().times(sign)).orElse(Expression.of(0));
    ranges = model.constraints(Constraint.Range.class);
  }

  public int size() {
    return model.variables().size();
  }

  /** The objective, and then the body of each range. */
  public List<Expression> functions() {
    return Stream.concat(Stream.of(objective), ranges.stream().map(Constraint.Range::body))
        .toList();
  }

  /** The user's decomposition of one of the {@link #functions}. */
  public Optional<Decomposition> declared(int function) {
    return Optional.ofNullable(declared.get(nameOf(function)))
        .map(parts -> function == 0 ? parts.times(sign) : parts);
  }

  /** The user's decomposition of one of the {@link #functions}, or else the tightest over a box. */
  public Optional<Decomposition> decompose(int function, Interval[] box) {
    return declared(function)
        .or(
            () ->
                Decomposition.of(function == 0 ? objective : ranges.get(function - 1).body(), box));
  }

  public Interval[] bounds() {
    return model.variables().stream()
        .map(each -> new Interval(model.lower(each), model.upper(each)))
        .toArray(Interval[]::new);
  }

  public double[] start() {
    return model.variables().stream().mapToDouble(model::start).toArray();
  }

  /** The bounds, narrowed by what the ranges imply; as they were if the two conflict. */
  public Interval[] impliedBounds() {
    Interval[] box = bounds();
    if (Arrays.stream(box).anyMatch(Interval::isEmpty)) {
      return box;
    }
    Tape tape = Tape.of(functions(), box);
    Ranges nodes =
        new Ranges(tape, IntStream.rangeClosed(0, ranges.size()).map(tape::root).toArray());
    IntStream.range(0, box.length).forEach(j -> nodes.narrow(j, box[j].lower(), box[j].upper()));
    boolean isOpen =
        IntStream.range(0, ranges.size())
            .allMatch(
                i -> nodes.narrow(tape.root(i + 1), ranges.get(i).lower(), ranges.get(i).upper()));
    for (int round = 0; round < Math.min(MOST_ROUNDS, 3 + box.length) && isOpen; round++) {
      isOpen = nodes.forward() && nodes.backward();
    }
    return isOpen
        ? IntStream.range(0, box.length)
            .mapToObj(j -> new Interval(nodes.lower[j], nodes.upper[j]))
            .toArray(Interval[]::new)
        : box;
  }

  /** A result with a point. */
  public Result.Builder answer(Status status, double[] point, double value) {
    return Result.builder(status)
        .objective(value)
        .values(ModelResults.named(model.variables().stream().map(Variable::name).toList(), point));
  }

  @Override
  public String describe() {
    return "a difference-of-convex program: "
        + Counts.of(size(), "variable")
        + ", "
        + Counts.of(ranges.size(), "constraint");
  }

  @Override
  public List<String> details() {
    Interval[] box = impliedBounds();
    List<Expression> functions = functions();
    List<Integer> curved =
        IntStream.range(0, functions.size())
            .filter(i -> !functions.get(i).degree().isWithin(Degree.LINEAR))
            .boxed()
            .toList();
    List<String> lines = new ArrayList<>();
    for (int function : curved.subList(0, Math.min(curved.size(), MOST_EXPLAINED))) {
      String name = nameOf(function);
      lines.addAll(
          decompose(function, box)
              .map(parts -> function == 0 ? parts.times(sign) : parts)
              .map(
                  parts ->
                      List.of(
                          name + " = g - h" + (declared.containsKey(name) ? ", as given" : ""),
                          "  g = " + parts.g(),
                          "  h = " + parts.h()))
              .orElse(
                  List.of(
                      name
                          + " has no decomposition over the whole box; smaller boxes get their own")));
    }
    if (curved.size() > MOST_EXPLAINED) {
      lines.add("and " + Counts.of(curved.size() - MOST_EXPLAINED, "more nonlinear constraint"));
    }
    return lines;
  }

  private String nameOf(int function) {
    return function == 0
        ? model.objective().map(Model.Objective::name).orElse("")
        : ranges.get(function - 1).name();
  }
}
