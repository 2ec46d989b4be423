package dev.crease.solver.pwl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** Convex programs, against ojAlgo on the expanded linear program and against each other. */
class ConvexPropertiesTest {
  /** One program, built both as a model and as a linear program with a column for each crease. */
  private static final class Twin {
    /** A convex function, and a linear one of the peer's columns that can come down to it. */
    record Convex(Expression expression, Map<Integer, Double> columns, double constant) {
      Convex plus(double weight, Convex other) {
        Map<Integer, Double> sum = new TreeMap<>(columns);
        other.columns.forEach((column, value) -> sum.merge(column, weight * value, Double::sum));
        return new Convex(
            expression.plus(other.expression.times(weight)),
            sum,
            constant + weight * other.constant);
      }
    }

    static final Convex ZERO = new Convex(Expression.of(0), Map.of(), 0);

    final Model.Builder model = Model.builder();
    final ExpressionsBasedModel peer = new ExpressionsBasedModel();
    final List<Convex> variables = new ArrayList<>();
    final Random random;
    final double constant;

    /** Small whole numbers put many creases through each vertex. */
    Twin(long seed, boolean isBoxed) {
      random = new Random(seed);
      for (int j = random.nextInt(6); j >= 0; j--) {
        double lower =
            isBoxed || random.nextBoolean() ? -random.nextInt(4) : Double.NEGATIVE_INFINITY;
        double upper =
            isBoxed || random.nextBoolean() ? random.nextInt(4) : Double.POSITIVE_INFINITY;
        variables.add(
            new Convex(model.variable("x" + j, lower, upper), Map.of(variables.size(), 1.0), 0));
        peer.addVariable().lower(Math.max(-1e3, lower)).upper(Math.min(1e3, upper));
      }
      for (int i = random.nextInt(4); i > 0; i--) {
        Convex body = convex(random.nextInt(3));
        if (body.columns.values().stream().allMatch(value -> value == 0)) {
          continue; // The peer passes over a row with no entries, even one that cannot hold.
        }
        int limit = random.nextInt(8) - 1;
        boolean isEquation = body.expression.degree() == Degree.LINEAR && random.nextBoolean();
        model.require(
            "c" + i, isEquation ? body.expression.equalTo(limit) : body.expression.atMost(limit));
        constrain(body, isEquation, limit);
      }
      Convex objective = convex(3);
      model.minimise("f", objective.expression);
      objective.columns.forEach((column, weight) -> peer.getVariable(column).weight(weight));
      constant = objective.constant;
    }

    private Convex convex(int depth) {
      Convex sum = linear();
      for (int i = depth == 0 ? 0 : random.nextInt(depth + 2); i > 0; i--) {
        sum = sum.plus(1 + random.nextInt(3), crease(depth - 1));
      }
      return sum;
    }

    private Convex crease(int depth) {
      Convex z = linear();
      return switch (random.nextInt(4)) {
        case 0 -> above(z.expression.abs(), List.of(z, ZERO.plus(-1, z)));
        case 1 ->
            above(
                z.expression.apply(
                    PiecewiseLinear.of(new double[] {-1, 2}, new double[] {-2, 0.5, 3})),
                List.of(number(-2.5).plus(-2, z), ZERO.plus(0.5, z), number(-5).plus(3, z)));
        default -> {
          List<Convex> pieces =
              Stream.generate(() -> convex(random.nextInt(depth + 1)))
                  .limit(2 + random.nextInt(3))
                  .toList();
          yield above(Expression.max(pieces.stream().map(Convex::expression).toList()), pieces);
        }
      };
    }

    private Convex above(Expression expression, List<Convex> pieces) {
      Convex column = new Convex(expression, Map.of(peer.countVariables(), 1.0), 0);
      peer.addVariable();
      pieces.forEach(piece -> constrain(piece.plus(-1, column), false, 0));
      return column;
    }

    private void constrain(Convex body, boolean isEquation, double limit) {
      var row = peer.addExpression().upper(limit - body.constant);
      if (isEquation) {
        row.lower(limit - body.constant);
      }
      body.columns.forEach(
          (column, value) -> row.set(peer.getVariable(column), value.doubleValue()));
    }

    private Convex linear() {
      Convex sum = number(random.nextInt(3) == 0 ? random.nextInt(5) - 2 : 0);
      for (Convex variable : variables) {
        sum = sum.plus(random.nextInt(5) - 2, variable);
      }
      return sum;
    }

    private static Convex number(double value) {
      return new Convex(Expression.of(value), Map.of(), value);
    }
  }

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void agreesWithAnotherSolverOnTheExpandedProgram(@ForAll long seed) {
    Twin twin = new Twin(seed, true);
    Optimisation.Result theirs = twin.peer.minimise();
    // The peer may call a point optimal that breaks one of its own rows.
    boolean isFeasible =
        theirs.getState().isFeasible() && meetsItsConstraints(twin.model.build(), theirs);
    for (Options options : List.of(Options.none(), Road.PLAIN)) {
      Result ours = Road.solve(twin.model.build(), options);
      assertThat(ours.status()).isEqualTo(isFeasible ? Status.OPTIMAL : Status.INFEASIBLE);
      ours.objective()
          .ifPresent(
              objective ->
                  assertThat(objective)
                      .isCloseTo(
                          theirs.getValue() + twin.constant,
                          within(1e-6 * (1 + Math.abs(objective)))));
    }
  }

  private static boolean meetsItsConstraints(Model model, Optimisation.Result result) {
    double[] point =
        model.variables().stream()
            .mapToDouble(variable -> result.doubleValue(variable.index()))
            .toArray();
    return model.variables().stream()
            .allMatch(
                x ->
                    new Interval(model.lower(x) - 1e-6, model.upper(x) + 1e-6)
                        .contains(point[x.index()]))
        && model.constraints(Constraint.Range.class).stream()
            .allMatch(
                range ->
                    new Interval(range.lower() - 1e-5, range.upper() + 1e-5)
                        .contains(range.body().valueAt(point)));
  }

  @Property(tries = 1000, seed = "2", shrinking = ShrinkingMode.OFF)
  void everyVerdictIsVerifiedFromTheModelAlone(@ForAll long seed) {
    Result result = Road.solve(new Twin(seed, false).model.build(), Options.none());
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    assertThat(result.check().orElseThrow().trusted()).isEmpty();
  }

  /** Enough rows to be sifted, with columns in units far apart, ties, and columns that repeat. */
  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
  void siftingChangesNoOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Model.Builder model = Model.builder();
    List<Variable> b =
        IntStream.range(0, 2 + random.nextInt(4)).mapToObj(j -> model.variable("b" + j)).toList();
    double[] units = random.doubles(b.size(), -3, 3).map(power -> Math.pow(10, power)).toArray();
    int kind = random.nextInt(4);
    boolean isWhole = random.nextBoolean();
    boolean repeats = random.nextInt(4) == 0;
    List<Expression> losses = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      double[] row =
          (isWhole
                  ? random.ints(b.size(), -2, 3).asDoubleStream()
                  : random.doubles(b.size(), -1, 3))
              .toArray();
      row[0] = repeats ? row[1] : 1;
      Sum.Builder sum =
          Sum.builder()
              .add(
                  Arrays.stream(row).sum()
                      + (isWhole ? random.nextInt(3) : 1 / (0.01 + random.nextDouble())));
      IntStream.range(0, row.length).forEach(j -> sum.add(-row[j] * units[j], b.get(j)));
      Expression residual = sum.build();
      losses.add(
          kind == 0 ? Expression.max(residual.times(0.95), residual.times(-0.05)) : residual.abs());
      if (kind == 3) {
        model.require("under" + i, residual.atLeast(0));
      }
    }
    model.minimise("loss", kind == 1 ? Expression.max(losses) : Expression.sum(losses));
    Result sifted = Road.solve(model.build(), Options.none());
    Result whole = Road.solve(model.build(), Road.PLAIN);
    assertThat(sifted.status()).isEqualTo(whole.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(sifted.check().orElseThrow().trusted()).isEmpty();
    assertThat(sifted.objective().orElse(0)).isCloseTo(whole.objective().orElse(0), within(1e-6));
  }
}
