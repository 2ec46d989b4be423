package dev.crease.solver.entropic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.continuum.Measure;
import dev.crease.problem.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Wrong results, which the checker must not pass. */
class ForgeriesTest {
  @Property(tries = 40, seed = "1")
  void catchesASpikeAMillionthOfTheIntervalWide(@ForAll long seed) {
    Random random = new Random(seed);
    String distance = "(t - " + 10 * random.nextDouble() + ") / 5e-6";
    String spike =
        List.of(
                "exp(-9 * (" + distance + ")^2)",
                "max(0, 1 - abs(" + distance + "))",
                "1 / (1 + (9 * " + distance + ")^2)")
            .get(random.nextInt(3));
    Model model =
        Road.read(
            "var a; minimize f: a; c {t in interval[0,10]}: a + sin(t) >= sin(t) + 1e-4 * "
                + spike
                + ";");
    assertThat(Road.check(model, feasibleAt(0.9e-4)).faults())
        .singleElement()
        .asString()
        .contains("violates the constraint c");
    assertThat(Road.check(model, feasibleAt(1e-4)).verified())
        .anyMatch(claim -> claim.contains("every point"));
  }

  @Test
  void catchesAMeasureThatProvesNoBound() {
    Model model = Road.read(KnownAnswersTest.LINE);
    Result honest = Road.solve(KnownAnswersTest.LINE);
    for (Measure.Atom atom :
        List.of(
            new Measure.Atom("above", List.of(0.49), 1, true),
            new Measure.Atom("above", List.of(0.5), 1.01, true),
            new Measure.Atom("above", List.of(0.5), 1, false),
            new Measure.Atom("above", List.of(1.5), 1, true),
            new Measure.Atom("other", List.of(0.5), 1, true))) {
      assertThat(
              Road.check(
                      model,
                      honest.toBuilder()
                          .member(Measure.MEMBER, Measure.toData(List.of(atom)))
                          .build())
                  .passed())
          .as("%s", atom)
          .isFalse();
    }
  }

  @Test
  void catchesCertificatesOfAnotherProgram() {
    String tube =
        "var a; var b; minimize f: b; c {t in interval[0,1]}: -0.12 <= a + b*t - t^2 <= 0.12;";
    assertThat(Road.check(Road.read(tube.replace("0.12", "0.13")), Road.solve(tube)).passed())
        .isFalse();
    String open = "var a; var b; minimize f: a + 2*b; c {t in interval[0,1]}: a + b*t >= exp(t);";
    assertThat(
            Road.check(
                    Road.read(open.replace("[0,1]", "[0,2.5]").replace("exp(t)", "-1e9")),
                    Road.solve(open))
                .passed())
        .isFalse();
  }

  private static Result feasibleAt(double a) {
    return Result.builder(Status.FEASIBLE).objective(a).values(Map.of("a", a)).build();
  }
}
