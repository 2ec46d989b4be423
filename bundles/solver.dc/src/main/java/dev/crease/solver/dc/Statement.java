package dev.crease.solver.dc;

import dev.crease.expression.Constant;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.Terms;
import dev.crease.expression.Variable;
import dev.crease.expression.dc.Decomposition;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.problem.model.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is searched: an objective and ranges over a box. It is the program, but that a variable
 * which only passes a formula on to the objective is replaced by that formula.
 */
final class Statement {
  final Expression objective;
  final List<Constraint.Range> ranges;
  final Interval[] box;

  /** Parts that the user vouches are convex. */
  final List<Expression> vouched;

  private final Map<Integer, Expression> replaced;

  private Statement(
      Expression objective,
      List<Constraint.Range> ranges,
      Interval[] box,
      List<Expression> vouched,
      Map<Integer, Expression> replaced) {
    this.objective = objective;
    this.ranges = ranges;
    this.box = box;
    this.vouched = vouched;
    this.replaced = replaced;
  }

  static Statement asItIs(NonlinearProgram program) {
    return new Statement(program.objective, program.ranges, program.bounds(), List.of(), Map.of())
        .withUnusedFixed(program.start());
  }

  static Statement of(NonlinearProgram program) {
    List<Expression> functions = new ArrayList<>(program.functions());
    List<Expression> vouched = new ArrayList<>();
    for (int i = 0; i < functions.size(); i++) {
      Optional<Decomposition> parts = program.declared(i);
      parts.ifPresent(given -> vouched.addAll(List.of(given.g(), given.h())));
      functions.set(i, parts.map(Decomposition::function).orElse(functions.get(i)));
    }
    List<Constraint.Range> ranges =
        IntStream.range(0, program.ranges.size())
            .mapToObj(i -> withBody(program.ranges.get(i), functions.get(i + 1)))
            .toList();
    return new Statement(functions.get(0), ranges, program.bounds(), vouched, Map.of())
        .withoutGoBetween()
        .withUnusedFixed(program.start());
  }

  Statement within(Interval[] narrower) {
    return new Statement(objective, ranges, narrower, vouched, replaced);
  }

  /** With other functions, of which nothing is vouched. */
  Statement with(Expression otherObjective, List<Constraint.Range> otherRanges) {
    return new Statement(otherObjective, otherRanges, box, List.of(), replaced);
  }

  List<Expression> functions() {
    return Stream.concat(Stream.of(objective), ranges.stream().map(Constraint.Range::body))
        .toList();
  }

  /** The program's point, with the value of a replaced variable filled in. */
  double[] complete(double[] point) {
    double[] whole = point.clone();
    replaced.forEach((variable, formula) -> whole[variable] = formula.valueAt(point));
    return whole;
  }

  private Statement withoutGoBetween() {
    Terms terms = Terms.of(objective);
    if (terms.size() != 1 || !(terms.atom(0) instanceof Variable level)) {
      return this;
    }
    List<Constraint.Range> holders =
        ranges.stream().filter(range -> range.body().variables().contains(level)).limit(2).toList();
    if (holders.size() != 1
        || !(holders.get(0).body().derivative(level) instanceof Constant slope)
        || slope.value() == 0
        || !isOnlyATerm(level, holders.get(0).body())) {
      return this;
    }
    Constraint.Range holder = holders.get(0);
    Interval bounds = box[level.index()];
    double limit = terms.weight(0) * slope.value() > 0 ? holder.lower() : holder.upper();
    boolean isPressedOnIt =
        holder.lower() == holder.upper()
            || (holder.lower() < holder.upper()
                && Double.isInfinite(terms.weight(0) > 0 ? bounds.lower() : bounds.upper()));
    if (!isPressedOnIt || Double.isInfinite(limit) || Math.abs(slope.value()) != 1) {
      return this;
    }
    Expression formula =
        holder
            .body()
            .substitute(each -> each == level ? Expression.of(0) : each)
            .minus(limit)
            .times(-slope.value());
    List<Constraint.Range> rest = new ArrayList<>(ranges);
    rest.remove(holder);
    if (!bounds.equals(Interval.ALL)) {
      rest.add(new Constraint.Range(level.name(), bounds.lower(), formula, bounds.upper()));
    }
    return new Statement(
        formula.times(terms.weight(0)).plus(terms.constant()),
        rest,
        box,
        vouched,
        Map.of(level.index(), formula));
  }

  private static boolean isOnlyATerm(Variable variable, Expression body) {
    Terms terms = Terms.of(body);
    return IntStream.range(0, terms.size())
        .mapToObj(terms::atom)
        .noneMatch(atom -> atom != variable && atom.variables().contains(variable));
  }

  private Statement withUnusedFixed(double[] start) {
    Interval[] fixed =
        IntStream.range(0, box.length)
            .mapToObj(
                j ->
                    box[j].isEmpty()
                        ? box[j]
                        : Interval.of(Math.max(box[j].lower(), Math.min(box[j].upper(), start[j]))))
            .toArray(Interval[]::new);
    Graph.of(functions())
        .variables()
        .forEach(variable -> fixed[variable.index()] = box[variable.index()]);
    return within(fixed);
  }

  private static Constraint.Range withBody(Constraint.Range range, Expression body) {
    return new Constraint.Range(range.name(), range.lower(), body, range.upper());
  }
}
