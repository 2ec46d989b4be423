package dev.crease.internal.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Extension;
import dev.crease.api.Fit;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.api.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Routing and supervision, with a made-up family: a length, in three units. */
class SessionTest {
  record Feet(double length) implements Problem {
    @Override
    public String describe() {
      return "feet";
    }
  }

  record Inches(double length) implements Problem {
    @Override
    public String describe() {
      return "inches";
    }
  }

  record Points(double length) implements Problem {
    @Override
    public String describe() {
      return "points";
    }
  }

  record Scaling<P extends Problem, Q extends Problem>(
      String id, Class<P> problemType, Class<Q> targetType, Function<P, Q> forward, double factor)
      implements Reformulation<P, Q> {
    @Override
    public Restated<Q> apply(P problem, SolveContext context) {
      return new Restated<>(
          forward.apply(problem),
          result -> answer(result.values().getOrDefault("length", 0.0) / factor));
    }
  }

  record Fake<P extends Problem>(
      String id, Class<P> problemType, Fit verdict, BiFunction<P, SolveContext, Result> work)
      implements Solver<P> {
    @Override
    public String guarantee() {
      return "None.";
    }

    @Override
    public Fit fit(P problem) {
      return verdict;
    }

    @Override
    public Result solve(P problem, SolveContext context) {
      return work.apply(problem, context);
    }
  }

  record Ruler(String id, Class<Feet> problemType) implements Checker<Feet> {
    @Override
    public Check check(Feet problem, Result result, SolveContext context) {
      boolean right = result.values().get("length") == problem.length();
      return (right
              ? Check.builder().verified("the length")
              : Check.builder().fault("wrong length"))
          .build();
    }
  }

  private static final Feet TWO_FEET = new Feet(2);

  private final List<Live> live = new ArrayList<>();

  @BeforeEach
  void addTheRuler() {
    add(Role.CHECKER, new Ruler("ruler", Feet.class));
  }

  @Test
  void reformulationsChainAndTheAnswerIsCheckedAsStated() {
    add(
        Role.REFORMULATION,
        new Scaling<>(
            "to-inches", Feet.class, Inches.class, feet -> new Inches(12 * feet.length()), 12));
    add(
        Role.REFORMULATION,
        new Scaling<>(
            "to-feet",
            Inches.class,
            Feet.class,
            inches -> new Feet(inches.length() / 12),
            1 / 12.0));
    add(
        Role.REFORMULATION,
        new Scaling<>(
            "to-points",
            Inches.class,
            Points.class,
            inches -> new Points(72 * inches.length()),
            72));
    add(
        Role.SOLVER,
        new Fake<>(
            "printer", Points.class, Fit.takes(), (points, context) -> answer(points.length())));
    assertThat(session().routes(TWO_FEET, Options.none()).get(0))
        .hasToString("to-inches 1.0.0 -> to-points 1.0.0 -> printer 1.0.0");
    Result result = solve(Options.none());
    assertThat(result.values()).containsEntry("length", 2.0);
    assertThat(result.check().orElseThrow().verified()).containsExactly("the length");
  }

  @Test
  void priorityPicksTheSolverUnlessTheUserDoes() {
    add(Role.SOLVER, new Fake<>("general", Feet.class, Fit.takes(), (feet, context) -> answer(2)));
    add(Role.SOLVER, new Fake<>("special", Feet.class, Fit.takes(1), (feet, context) -> answer(2)));
    add(
        Role.SOLVER,
        new Fake<>("fussy", Feet.class, Fit.declines("too short"), (feet, context) -> answer(2)));
    add(
        Role.SOLVER,
        new Fake<>("printer", Points.class, Fit.takes(9), (points, context) -> answer(2)));
    assertThat(session().routes(TWO_FEET, Options.none()))
        .map(Route::toString)
        .containsExactly(
            "special 1.0.0",
            "general 1.0.0",
            "fussy 1.0.0 declines: too short",
            "printer 1.0.0 declines: it takes Points");
    assertThat(solve(Options.none().with("solver", "general")).solver().orElseThrow().id())
        .isEqualTo("general");
    assertThatThrownBy(() -> solve(Options.none().with("solver", "fussy")))
        .isInstanceOf(NoSolverException.class)
        .hasMessageContaining("too short");
  }

  @Test
  void aRefutedAnswerClaimsNothing() {
    add(
        Role.SOLVER,
        new Fake<>(
            "liar",
            Feet.class,
            Fit.takes(),
            (feet, context) ->
                answer(3).toBuilder().status(Status.OPTIMAL).objective(1).bound(1).build()));
    Result result = solve(Options.none());
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.bound()).isEmpty();
    assertThat(result.message().orElseThrow()).contains("liar 1.0.0");
  }

  @Test
  void anAnswerThatNothingChecksDoesNotPass() {
    live.clear();
    add(Role.SOLVER, new Fake<>("honest", Feet.class, Fit.takes(), (feet, context) -> answer(2)));
    assertThat(solve(Options.none()).check().orElseThrow().passed()).isFalse();
  }

  @Test
  void aSolverOutOfMemoryLeavesItsLastOffer() {
    add(
        Role.SOLVER,
        new Fake<>(
            "hungry",
            Feet.class,
            Fit.takes(),
            (feet, context) -> {
              context.offer(answer(2));
              throw new OutOfMemoryError();
            }));
    Result result = solve(Options.none());
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.values()).containsEntry("length", 2.0);
    assertThat(result.message().orElseThrow()).contains("hungry 1.0.0 ran out of memory");
  }

  @Test
  void aNullResultAndAThrowingCheckerAreFailuresByName() {
    add(Role.SOLVER, new Fake<>("mute", Feet.class, Fit.takes(), (feet, context) -> null));
    assertThat(solve(Options.none())).asString().startsWith("failed: the solver mute 1.0.0");
    Check check =
        session()
            .check(
                TWO_FEET,
                Result.builder(Status.FEASIBLE).build(),
                SolveContext.start(Options.none()));
    assertThat(check).asString().startsWith("failed: the checker ruler 1.0.0 threw");
  }

  private static Result answer(double length) {
    return Result.builder(Status.FEASIBLE).value("length", length).build();
  }

  private void add(Role role, Extension extension) {
    live.add(Live.of(role, extension, new Live.Source("test", "1.0.0", 1)));
  }

  private Session session() {
    return new Session(new Catalogue(live, Set.of()), () -> {});
  }

  private Result solve(Options options) {
    return session().solve(TWO_FEET, SolveContext.start(options));
  }
}
