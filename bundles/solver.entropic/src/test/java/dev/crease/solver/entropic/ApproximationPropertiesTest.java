package dev.crease.solver.entropic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Expression;
import dev.crease.internal.continuum.Measure;
import dev.crease.internal.results.ModelResults;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random problems, most of which have answers in closed form. */
class ApproximationPropertiesTest {
  /** The error of the best approximation to a power is a Chebyshev polynomial. */
  @Property(tries = 40, seed = "1")
  void bestApproximationOfAPowerHasChebyshevsError(@ForAll long seed) {
    Random random = new Random(seed);
    int degree = 1 + random.nextInt(8);
    double half = 0.5 + 2 * random.nextDouble();
    double centre = half * (2 * random.nextDouble() - 1);
    double factor = Math.pow(10, random.nextInt(5) - 2) / Math.pow(half, degree);
    assertThat(
            Road.optimum(minimax(degree, factor + " * t^" + degree, centre - half, centre + half)))
        .isCloseTo(2 * factor * Math.pow(half / 2, degree), withinPercentage(1e-4));
  }

  /**
   * Chebyshev's own example: on [-1, 1], with n coefficients, the error is (a - sqrt(a^2 - 1))^(n -
   * 1) / (a^2 - 1).
   */
  @Property(tries = 40, seed = "2")
  void bestApproximationOfAPoleHasChebyshevsError(@ForAll long seed) {
    Random random = new Random(seed);
    int terms = 1 + random.nextInt(10);
    double a = 1 + Math.pow(10, -3 * random.nextDouble());
    assertThat(Road.optimum(minimax(terms, "1 / (" + a + " - t)", -1, 1)))
        .isCloseTo(
            Math.pow(a - Math.sqrt(a * a - 1), terms - 1) / (a * a - 1), withinPercentage(1e-4));
  }

  /**
   * The measure must integrate each basis function as the objective does, and sit where the slack
   * is zero.
   */
  @Property(tries = 60, seed = "3")
  void activePointsSatisfyTheMomentEquations(@ForAll long seed) {
    Random random = new Random(seed);
    int terms = 1 + random.nextInt(9);
    String floor = wave(random, "t");
    Result result =
        Road.solve(
            "var w {0.."
                + (terms - 1)
                + "}; minimize area: sum {j in 0.."
                + (terms - 1)
                + "} w[j] / (j + 1);"
                + "above {t in interval[0,1]}: sum {j in 0.."
                + (terms - 1)
                + "} w[j] * t^j >= "
                + floor
                + ";");
    assertThat(result.status()).as("%s terms above %s", terms, floor).isEqualTo(Status.OPTIMAL);
    List<Measure.Atom> atoms = Measure.of(result);
    for (int j = 0; j < terms; j++) {
      int power = j;
      assertThat(
              atoms.stream()
                  .mapToDouble(atom -> atom.weight() * Math.pow(atom.at().get(0), power))
                  .sum())
          .isCloseTo(1.0 / (j + 1), within(1e-9));
    }
    Expression function =
        Road.read("var t; minimize f: " + floor + ";").objective().orElseThrow().expression();
    assertThat(
            atoms.stream()
                .mapToDouble(atom -> atom.weight() * function.valueAt(atom.place()))
                .sum())
        .isCloseTo(result.objective().orElseThrow(), within(1e-7));
  }

  /** The checker verifies each certificate; the grid tries the point without any Taylor model. */
  @Property(tries = 60, seed = "4")
  void mixedProgramsEndInACheckedVerdict(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(5);
    boolean isPlanar = random.nextInt(3) == 0;
    StringBuilder start = new StringBuilder();
    StringJoiner cost = new StringJoiner(" + ");
    double[] units = random.doubles(n).map(u -> Math.pow(10, Math.rint(4 * u - 2))).toArray();
    for (int j = 0; j < n; j++) {
      start.append(
          "var x"
              + j
              + (random.nextInt(3) == 0
                  ? " in [" + -5 / units[j] + ", " + 5 / units[j] + "];"
                  : ";"));
      cost.add((random.nextInt(7) - 3) * units[j] + " * x" + j);
    }
    start.append("minimize f: " + cost + ";");
    StringBuilder exact = new StringBuilder(start);
    StringBuilder grid = new StringBuilder(start);
    for (int family = 0, families = 1 + random.nextInt(3); family < families; family++) {
      StringJoiner body = new StringJoiner(" + ");
      for (int j = 0; j < n; j++) {
        body.add(
            units[j]
                + " * ("
                + wave(random, "t")
                + (isPlanar ? " + " + wave(random, "s") : "")
                + ") * x"
                + j);
      }
      String range = body + " + " + wave(random, "t") + " >= " + -random.nextInt(4) + ";";
      exact.append(
          "c"
              + family
              + " {t in interval[0,1]"
              + (isPlanar ? ", s in interval[0,1]" : "")
              + "}: "
              + range);
      grid.append(
          "c"
              + family
              + (isPlanar ? " {t in 0..1 by 1/32, s in 0..1 by 1/32}: " : " {t in 0..1 by 1/512}: ")
              + range);
    }
    Result result = Road.solve(exact.toString());
    assertThat(result.status())
        .as("%s of %s", result.message(), exact)
        .isIn(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    if (result.status() == Status.OPTIMAL) {
      Result relaxed =
          result.toBuilder()
              .member(Measure.MEMBER, Measure.toData(List.of()))
              .member(ModelResults.DUALS, Data.object())
              .status(Status.FEASIBLE)
              .bound(Double.NaN)
              .build();
      assertThat(Road.check(Road.read(grid.toString()), relaxed).faults()).isEmpty();
    }
  }

  /**
   * The nearest point of a ball in the direction of the cost, with the ball given by all its
   * tangents.
   */
  @Property(tries = 15, seed = "5")
  void tangentsOfASphereGiveItsSupport(@ForAll long seed) {
    double[] c = new Random(seed).doubles(3, -2, 2).toArray();
    assertThat(
            Road.optimum(
                "var x; var y; var z; maximize f: "
                    + c[0]
                    + "*x + "
                    + c[1]
                    + "*y + "
                    + c[2]
                    + "*z;"
                    + "c {a in interval[0,6.3], b in interval[-1.6,1.6]}: x*cos(a)*cos(b) + y*sin(a)*cos(b) + z*sin(b) <= 1;"))
        .isCloseTo(Math.sqrt(c[0] * c[0] + c[1] * c[1] + c[2] * c[2]), within(1e-7));
  }

  private static String minimax(int terms, String function, double from, double to) {
    String error =
        " {t in interval["
            + from
            + ", "
            + to
            + "]}: sum {j in 0.."
            + (terms - 1)
            + "} w[j] * t^j - "
            + function;
    return "var w {0.."
        + (terms - 1)
        + "}; var e; minimize f: e; up"
        + error
        + " <= e; down"
        + error
        + " >= -e;";
  }

  private static String wave(Random random, String index) {
    double a = Math.round(100 * random.nextDouble()) / 100.0;
    String shifted = "(" + index + " - " + a + ")";
    return switch (random.nextInt(7)) {
      case 0 -> "abs" + shifted;
      case 1 -> "sqrt(abs" + shifted + ")";
      case 2 -> "1 / (1 + 90 * " + shifted + "^2)";
      case 3 -> shifted + "^" + (1 + random.nextInt(4));
      case 4 -> "max(" + shifted + ", cos(5 * " + index + "))";
      default -> "sin(" + (1 + random.nextInt(12)) + " * " + shifted + ")";
    };
  }
}
