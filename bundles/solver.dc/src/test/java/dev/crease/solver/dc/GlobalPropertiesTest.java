package dev.crease.solver.dc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Expression;
import dev.crease.expression.dc.Decomposition;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.problem.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class GlobalPropertiesTest {
  private static final Options BRIEF = Options.none().with(CommonOptions.TIME_LIMIT, 0.5);

  @Property(tries = 700, seed = "1", shrinking = ShrinkingMode.OFF)
  void decompositionsHaveConvexPartsThatDifferByTheFunction(@ForAll long seed) {
    RandomModels models = new RandomModels(new Random(seed));
    Expression f = models.expression(3);
    for (Decomposition parts :
        Stream.of(Decomposition.of(f, models.box), Decomposition.byHessian(f, models.box))
            .flatMap(Optional::stream)
            .toList()) {
      for (int trial = 0; trial < 30; trial++) {
        double[] a = models.point();
        double[] b = models.point();
        double[] middle =
            IntStream.range(0, a.length).mapToDouble(j -> a[j] / 2 + b[j] / 2).toArray();
        double noise =
            1e-9
                * (1
                    + Stream.of(a, b, middle)
                        .mapToDouble(
                            x -> Math.abs(parts.g().valueAt(x)) + Math.abs(parts.h().valueAt(x)))
                        .sum());
        if (Stream.of(a, b, middle).allMatch(x -> Math.abs(f.valueAt(x)) < 1e8)
            && !(noise > 1e100)) {
          assertThat(parts.g().valueAt(a) - parts.h().valueAt(a))
              .as("%s", f)
              .isCloseTo(f.valueAt(a), within(noise));
          for (Expression part : List.of(parts.g(), parts.h())) {
            assertThat(2 * part.valueAt(middle))
                .as("%s of %s", part, f)
                .isLessThanOrEqualTo(part.valueAt(a) + part.valueAt(b) + noise);
          }
        }
      }
    }
  }

  @Property(tries = 1500, seed = "2", shrinking = ShrinkingMode.OFF)
  void noBounderPassesAndNoContractorCutsOffASampledPoint(@ForAll long seed) {
    RandomModels models = new RandomModels(new Random(seed));
    Model model = models.model();
    NonlinearProgram program = new NonlinearProgram(model, Map.of());
    Landscape landscape = new Landscape(Statement.asItIs(program).within(models.box), 1e-9);
    Assembly assembly = Assembly.standard(landscape, () -> new double[0], () -> false);
    Lifting lifting = new Lifting(landscape);
    Bounder linear = new LinearBound(lifting, () -> new double[0], () -> false);
    Contractor tightening =
        new Tightening(lifting, landscape.axes, () -> new double[0], () -> false);
    Inquiry inquiry = new Inquiry(landscape);
    for (double[] point : models.feasiblePoints(model, 6)) {
      double value = program.objective.valueAt(point);
      double ceiling = value + 1e-7 * (1 + Math.abs(value));
      assertThat(
              inquiry.begin(landscape.whole(), seed % 2 == 0 ? ceiling : Double.POSITIVE_INFINITY)
                  && new Propagation(3).contract(inquiry))
          .as("%s", program.functions())
          .isTrue();
      for (Bounder bounder :
          Stream.concat(assembly.bounders().stream(), Stream.of(linear)).toList()) {
        assertThat(bounder.bound(inquiry))
            .as("%s", program.functions())
            .isLessThanOrEqualTo(ceiling);
      }
      assertThat(tightening.contract(inquiry)).isTrue();
      assertThat(IntStream.range(0, point.length))
          .as("%s", program.functions())
          .allMatch(
              j ->
                  inquiry.ranges.lower[j] - 1e-9 <= point[j]
                      && point[j] <= inquiry.ranges.upper[j] + 1e-9);
    }
  }

  @Property(tries = 120, seed = "3", shrinking = ShrinkingMode.OFF)
  void noSampleBeatsTheBoundOfEitherMethodAndThreadsAgree(@ForAll long seed) {
    RandomModels models = new RandomModels(new Random(seed));
    Model model = models.model();
    Expression f = model.objective().orElseThrow().expression();
    double least =
        models.feasiblePoints(model, 500).stream()
            .mapToDouble(f::valueAt)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<Result> results =
        Stream.of(
                BRIEF.with(CommonOptions.THREADS, 1),
                BRIEF.with(CommonOptions.THREADS, 2),
                Road.PLAIN.with(CommonOptions.TIME_LIMIT, 0.03))
            .map(options -> Road.solve(model, options))
            .toList();
    for (Result result : results) {
      double bound =
          result.status() == Status.INFEASIBLE
              ? Double.POSITIVE_INFINITY
              : result.bound().orElse(Double.NEGATIVE_INFINITY);
      assertThat(bound).as("%s", f).isLessThanOrEqualTo(least + 1e-9 * Math.abs(least));
    }
    if (results.get(0).status() == Status.OPTIMAL && results.get(1).status() == Status.OPTIMAL) {
      double optimum = results.get(0).objective().orElseThrow();
      assertThat(results.get(1).objective())
          .hasValueCloseTo(optimum, within(2e-6 * Math.max(1, Math.abs(optimum))));
    }
  }
}
