package dev.crease.reformulation;

import dev.crease.api.Fit;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Reformulation;
import dev.crease.api.SolveContext;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.dc.Decomposition;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.internal.nonlinear.Samples;
import dev.crease.internal.results.Counts;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Restates a model of bounds and ranges as a minimisation, with the user's own decompositions. */
@Component(service = Reformulation.class)
public final class ToNonlinearProgram implements Reformulation<Model, NonlinearProgram> {
  private static final Option<String> PARTS =
      Option.text(
          "parts",
          "G,H",
          "two defined variables that are convex, and whose difference is the objective");
  private static final int SPOT_CHECKS = 200;

  public ToNonlinearProgram() {}

  @Override
  public String id() {
    return "dc-form";
  }

  @Override
  public Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public Class<NonlinearProgram> targetType() {
    return NonlinearProgram.class;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PARTS);
  }

  @Override
  public Fit fit(Model model) {
    if (model.variables().size() > NonlinearProgram.MOST_VARIABLES) {
      return Fit.declines(
          "it has more than " + Counts.of(NonlinearProgram.MOST_VARIABLES, "variable"));
    }
    return Obstacles.amongConstraints(model, constraint -> constraint instanceof Constraint.Range)
        .orElse(Fit.takes());
  }

  @Override
  public Restated<NonlinearProgram> apply(Model model, SolveContext context) {
    Map<String, Decomposition> declared = new HashMap<>(model.decompositions());
    context
        .options()
        .find(PARTS)
        .ifPresent(
            names ->
                declared.put(
                    model.objective().map(Model.Objective::name).orElse(""), named(model, names)));
    NonlinearProgram program = new NonlinearProgram(model, declared);
    declared.forEach((name, parts) -> spotCheck(program, name, parts));
    return new Restated<>(program, new Restoration(model));
  }

  private static Decomposition named(Model model, String names) {
    List<Expression> parts =
        Stream.of(names.split(",", -1))
            .flatMap(name -> Stream.ofNullable(model.definitions().get(name.strip())))
            .toList();
    if (parts.size() != 2) {
      throw new InputException(
          PARTS
              + " "
              + names
              + ": two defined variables are expected, as in var g = ...; var h = ...;");
    }
    return new Decomposition(parts.get(0), parts.get(1));
  }

  private static void spotCheck(NonlinearProgram program, String name, Decomposition parts) {
    Model model = program.model;
    Expression function =
        Stream.concat(
                model
                    .objective()
                    .filter(objective -> objective.name().equals(name))
                    .map(Model.Objective::expression)
                    .stream(),
                program.ranges.stream()
                    .filter(range -> range.name().equals(name))
                    .map(Constraint.Range::body))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "a decomposition is given for "
                            + name
                            + ", which is no objective or range"));
    Interval[] box = program.bounds();
    Evaluator at = Evaluator.of(parts.g(), parts.h(), function);
    Random random = new Random(1);
    for (int check = 0; check < SPOT_CHECKS; check++) {
      double[] one = Samples.within(box, random);
      double[] other = Samples.within(box, random);
      double share = Math.pow(random.nextDouble(), 3);
      double[][] values =
          DoubleStream.of(0, share / 2, share)
              .mapToObj(
                  t ->
                      at.moveTo(
                          IntStream.range(0, box.length)
                              .mapToDouble(j -> one[j] + t * (other[j] - one[j]))
                              .toArray()))
              .map(there -> new double[] {there.value(0), there.value(1), there.value(2)})
              .toArray(double[][]::new);
      double noise =
          1e-9 * (1 + Arrays.stream(values).flatMapToDouble(Arrays::stream).map(Math::abs).sum());
      if (Math.abs(values[0][0] - values[0][1] - values[0][2]) > noise) {
        throw model.fault(name, "the given g - h is not " + name);
      }
      for (int part = 0; part < 2; part++) {
        if (2 * values[1][part] > values[0][part] + values[2][part] + noise) {
          throw model.fault(
              name, "the given " + (part == 0 ? "g" : "h") + " of " + name + " is not convex");
        }
      }
    }
  }
}
