package dev.crease.solver.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Random models. The check verifies each verdict from the model alone, and must leave nothing to
 * trust.
 */
class ModelPropertiesTest {
  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void aConvexProgramGetsAVerifiedVerdict(@ForAll long seed) {
    Random random = new Random(seed);
    Model.Builder model = Model.builder();
    List<Variable> x = variables(model, random);
    Sum.Builder cost = Sum.builder().add(1, creased(x, random));
    for (int i = random.nextInt(4); i > 0; i--) {
      Expression row = linear(x, random);
      cost.add(
          1 + random.nextInt(2),
          random.nextInt(3) == 0 ? Expression.max(row, Expression.of(0)).power(2) : row.power(2));
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      model.require(
          "c" + i,
          random.nextInt(3) == 0
              ? linear(x, random).equalTo(0)
              : (random.nextBoolean() ? linear(x, random) : creased(x, random)).atMost(2));
    }
    Model built =
        (random.nextBoolean()
                ? model.minimise("f", cost.build())
                : model.maximise("f", cost.build().negate()))
            .build();
    List<Result> results =
        Road.METHODS.stream().map(options -> Road.solve(built, options)).toList();
    for (Result result : results) {
      assertThat(result.status())
          .isIn(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)
          .isEqualTo(results.get(0).status());
      assertThat(result.objective().orElse(0))
          .isCloseTo(results.get(0).objective().orElse(0), within(1e-7));
      assertThat(result.check().orElseThrow().trusted()).as("%s", built.objective()).isEmpty();
    }
  }

  @Property(tries = 500, seed = "2", shrinking = ShrinkingMode.OFF)
  void aMonotoneInclusionGetsAVerifiedVerdict(@ForAll long seed) {
    Random random = new Random(seed);
    Model.Builder model = Model.builder();
    List<Variable> x = variables(model, random);
    List<Expression> field =
        new ArrayList<>(random.ints(x.size(), -4, 5).mapToObj(Expression::of).toList());
    for (int i = 0; i < x.size(); i++) {
      field.set(i, field.get(i).plus(x.get(i).times(random.nextInt(2))));
      for (int j = 0; j < i; j++) {
        int skew = random.nextInt(3) - 1;
        field.set(i, field.get(i).plus(x.get(j).times(skew)));
        field.set(j, field.get(j).minus(x.get(i).times(skew)));
      }
    }
    int joint = random.nextInt(x.size() + 1);
    for (int i = joint; i < x.size(); i++) {
      List<Variable> own = List.of(x.get(i));
      Expression function =
          creased(own, random)
              .plus(
                  Expression.max(linear(own, random), Expression.of(0))
                      .power(2)
                      .times(random.nextInt(2)));
      model.require(
          new Constraint.Inclusion("own" + i, List.of(field.get(i)), own, function, List.of()));
    }
    if (joint > 0) {
      List<Variable> point = x.subList(0, joint);
      List<Constraint.Range> domain =
          random
              .ints(random.nextInt(4), 0, 3)
              .mapToObj(
                  kind ->
                      Constraint.Range.of(
                          "",
                          kind == 0
                              ? linear(point, random).equalTo(0)
                              : linear(point, random).atMost(1)))
              .toList();
      model.require(
          new Constraint.Inclusion(
              "joint", field.subList(0, joint), point, creased(point, random), domain));
    }
    for (Options options : Road.METHODS) {
      Result result = Road.solve(model.build(), options);
      assertThat(result.status()).isIn(Status.SOLVED, Status.INFEASIBLE);
      assertThat(result.check().orElseThrow().trusted()).isEmpty();
    }
  }

  /** Games are not monotone, but over a bounded set there is always a solution. */
  @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
  void everyBimatrixGameGetsAnEquilibrium(@ForAll long seed) {
    Random random = new Random(seed);
    Model.Builder model = Model.builder();
    List<List<Variable>> players =
        Stream.of("x", "y")
            .map(
                name ->
                    IntStream.range(0, 2 + random.nextInt(6))
                        .mapToObj(i -> model.variable(name + i, 0, Double.POSITIVE_INFINITY))
                        .toList())
            .toList();
    for (int player = 0; player < 2; player++) {
      List<Variable> own = players.get(player);
      List<Variable> other = players.get(1 - player);
      List<Constraint.Range> simplex =
          List.of(Constraint.Range.of("", Expression.sum(own).equalTo(1)));
      model.require(
          new Constraint.Inclusion(
              "p" + player,
              own.stream().map(unused -> linear(other, random)).toList(),
              own,
              Expression.of(0),
              simplex));
    }
    Road.METHODS.forEach(
        options ->
            assertThat(Road.solve(model.build(), options).status()).isEqualTo(Status.SOLVED));
  }

  private static List<Variable> variables(Model.Builder model, Random random) {
    return IntStream.range(0, 1 + random.nextInt(5))
        .mapToObj(
            j ->
                model.variable(
                    "x" + j,
                    random.nextBoolean() ? Double.NEGATIVE_INFINITY : -random.nextInt(2),
                    random.nextInt(3) > 0 ? Double.POSITIVE_INFINITY : random.nextInt(3)))
        .toList();
  }

  private static Expression linear(List<Variable> x, Random random) {
    return Expression.sum(
            x.stream().map(variable -> variable.times(random.nextInt(5) - 2)).toList())
        .plus(random.nextInt(5) - 2);
  }

  private static Expression creased(List<Variable> x, Random random) {
    return linear(x, random)
        .plus(linear(x, random).abs().times(random.nextInt(2)))
        .plus(x.get(0).abs().times(random.nextInt(2)))
        .plus(
            Expression.max(linear(x, random), linear(x, random), linear(x, random).abs())
                .times(random.nextInt(2)));
  }
}
