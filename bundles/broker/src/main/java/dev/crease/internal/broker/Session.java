package dev.crease.internal.broker;

import static java.util.Objects.requireNonNull;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.CommonOptions;
import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.ProblemProvider;
import dev.crease.api.Progress;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Work on one catalogue. While it is open, no bundle in that catalogue is uninstalled. */
public final class Session implements AutoCloseable {
  /** Under a time limit, or after a stop, a check's proofs get at least this long. */
  private static final double LEAST_CHECK_SECONDS = 2;

  private static final double CHECK_GRACE_SECONDS = 20;

  private final Catalogue catalogue;
  private final Runnable release;

  public Session(Catalogue catalogue, Runnable release) {
    this.catalogue = catalogue;
    this.release = release;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  /** The provider that fits the files best. */
  public Live providerFor(List<Input> inputs, Options options) {
    Live best = null;
    long highest = Long.MIN_VALUE;
    StringBuilder refusals = new StringBuilder();
    for (Live provider : catalogue.serving(Role.PROVIDER)) {
      Fit fit = fitOf(provider, inputs, options);
      if (fit instanceof Fit.Declines declines) {
        refusals.append("\n  ").append(provider.id()).append(": ").append(declines.reason());
      } else if (fit instanceof Fit.Takes takes && takes.priority() > highest) {
        best = provider;
        highest = takes.priority();
      }
    }
    if (best == null) {
      throw new InputException(
          "no live provider reads "
              + inputs.stream().map(Input::name).collect(Collectors.joining(" with "))
              + refusals);
    }
    return best;
  }

  /** As {@link Broker#read}. Throws {@link CancellationException} if the caller is interrupted. */
  public Problem read(List<Input> inputs, Options options, Consumer<String> notes) {
    Live provider = providerFor(inputs, options);
    validate(provider, options);
    return call(
        provider,
        () -> requireNonNull(((ProblemProvider) provider.service()).read(inputs, options, notes)));
  }

  /** The routes to the solvers that the options allow, best first, closed ones included. */
  public List<Route> routes(Problem problem, Options options) {
    return routes(problem, catalogue.solversFor(options), options);
  }

  public List<Route> routes(Problem problem, List<Live> solvers, Options options) {
    return call(
        "reformulation of the problem",
        () ->
            Router.routes(
                problem,
                catalogue.serving(Role.REFORMULATION),
                solvers,
                SolveContext.start(options)));
  }

  /** As {@link Broker#solve}. */
  public Result solve(Problem problem, SolveContext context) {
    return solve(problem, catalogue.solversFor(context.options()), context);
  }

  /** Solves with the best of these solvers. An answer that its check refutes claims nothing. */
  public Result solve(Problem problem, List<Live> solvers, SolveContext context) {
    Result result =
        new Attempt(
                () ->
                    Router.routes(problem, catalogue.serving(Role.REFORMULATION), solvers, context),
                context)
            .run();
    if (result.status() == Status.FAILED) {
      return result.toBuilder()
          .check(Check.builder().fault("there is no answer to check").build())
          .build();
    }
    boolean interrupted = Thread.interrupted();
    Check check;
    try {
      check = check(problem, result, contextForCheck(result, context));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    Result.Builder checked = result.toBuilder().check(check);
    if (!check.passed() && !checkersOf(problem).isEmpty()) {
      checked
          .status(Status.FAILED)
          .bound(Double.NaN)
          .message(
              "the answer of the solver "
                  + result.solver().map(Object::toString).orElse("")
                  + ", which it called "
                  + result.status().label()
                  + ", failed its check");
    }
    return checked.build();
  }

  /** As {@link Broker#check}. */
  public Check check(Problem problem, Result result, SolveContext context) {
    Check.Builder check =
        Check.builder().include(Check.ofClaims(problem, result, context.options()));
    if (checkersOf(problem).isEmpty()) {
      check.fault("no live checker takes this problem, so nothing was verified");
    }
    for (Live checker : checkersOf(problem)) {
      try {
        Callable<Check> work =
            () -> requireNonNull(check((Checker<?>) checker.service(), problem, result, context));
        check.include(Supervisor.run(work, context, CHECK_GRACE_SECONDS));
      } catch (TimeoutException e) {
        check.fault("the " + checker + " did not finish");
      } catch (ExecutionException e) {
        check.fault(ExtensionFailure.describe(checker, Supervisor.causeOf(e)));
      }
    }
    return check.build();
  }

  /** The renderers of a problem, by format. Of two, the one for the narrower type wins. */
  public SortedMap<String, Live> renderers(Problem problem) {
    SortedMap<String, Live> byFormat = new TreeMap<>();
    for (Live renderer : catalogue.serving(Role.RENDERER)) {
      if (renderer.takes(problem)) {
        byFormat.merge(
            renderer.about(),
            renderer,
            (one, other) -> other.from().isAssignableFrom(one.from()) ? one : other);
      }
    }
    return byFormat;
  }

  /** The result in a format, if a renderer writes it. */
  public Optional<String> render(String format, Problem problem, Result result, Options options) {
    return Optional.ofNullable(renderers(problem).get(format))
        .map(
            renderer ->
                call(
                    renderer,
                    () -> render((Renderer<?>) renderer.service(), problem, result, options)));
  }

  @Override
  public void close() {
    release.run();
  }

  /** Refuses bad values of an extension's options before it runs. */
  static void validate(Live extension, Options options) {
    extension.options().forEach(option -> options.all(option));
  }

  private List<Live> checkersOf(Problem problem) {
    return catalogue.serving(Role.CHECKER).stream()
        .filter(checker -> checker.takes(problem))
        .toList();
  }

  private static SolveContext contextForCheck(Result result, SolveContext solve) {
    Options options = solve.options();
    double limit = result.status() == Status.LIMIT ? 0 : options.get(CommonOptions.TIME_LIMIT);
    solve.report(
        new Progress(
            "checking the answer",
            result.objective().orElse(Double.NaN),
            result.bound().orElse(Double.NaN)));
    return SolveContext.start(
        Double.isFinite(limit)
            ? options.with(CommonOptions.TIME_LIMIT, Math.max(limit, LEAST_CHECK_SECONDS))
            : options);
  }

  private static Fit fitOf(Live provider, List<Input> inputs, Options options) {
    try {
      return requireNonNull(((ProblemProvider) provider.service()).fit(inputs, options));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return Fit.declines(ExtensionFailure.describe(provider, e));
    }
  }

  private static <T> T call(Object culprit, Callable<T> work) {
    try {
      return Supervisor.run(work, SolveContext.start(Options.none()), 0);
    } catch (TimeoutException e) {
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw new ExtensionFailure(culprit, Supervisor.causeOf(e));
    }
  }

  private static <P extends Problem> Check check(
      Checker<P> checker, Problem problem, Result result, SolveContext context) {
    return checker.check(checker.problemType().cast(problem), result, context);
  }

  private static <P extends Problem> String render(
      Renderer<P> renderer, Problem problem, Result result, Options options) throws IOException {
    StringWriter out = new StringWriter();
    renderer.render(renderer.problemType().cast(problem), result, options, out);
    return out.toString();
  }
}
