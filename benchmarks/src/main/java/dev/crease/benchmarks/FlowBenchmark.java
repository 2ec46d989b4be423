package dev.crease.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import dev.crease.api.CommonOptions;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.geometry.Point;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import dev.crease.provider.network.TariffProvider;
import dev.crease.solver.flow.FlowSolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flows under tariffs, beside HiGHS and GLOP. Each peer is timed for its solve alone. */
final class FlowBenchmark {
  private static final String QUIET = "output_flag=false";

  private record Peer(String solver, String name, String settings) {}

  private static final List<Peer> PEERS =
      List.of(
          new Peer("HIGHS", "as it comes", QUIET),
          new Peer("HIGHS", "no presolve", QUIET + "\npresolve=off"),
          new Peer("HIGHS", "interior point", QUIET + "\nsolver=ipm"),
          new Peer("GLOP", "as it comes", ""),
          new Peer("GLOP", "dual simplex", "use_dual_simplex:true"));

  private FlowBenchmark() {}

  static void convex() {
    Loader.loadNativeLibraries();
    Map<String, FlowProblem> problems = new LinkedHashMap<>();
    problems.put("germany50", read("germany50-congestion", "germany50"));
    problems.put("janos", read("janos-congestion", "janos"));
    problems.put("cost266", read("cost266-two-way", "cost266"));
    problems.put("150 made-up cities", cities(150));
    Timing.heading("Convex flows", "peer", "Crease");
    double[] logs = new double[2];
    problems.forEach(
        (name, problem) -> {
          double optimum = solve(problem, Options.none()).objective().orElseThrow();
          int rounds = problem.arcs().size() < 300 ? 100 : 7;
          double ours = Timing.medians(rounds, () -> solve(problem, Options.none()))[0];
          double fastest = Double.POSITIVE_INFINITY;
          for (Peer peer : PEERS) {
            double limit = Math.min(60, 2 * fastest + 1);
            double seconds =
                Timing.median(
                    DoubleStream.generate(() -> seconds(problem, peer, optimum, limit))
                        .limit(rounds > 7 ? 5 : 1)
                        .toArray());
            Timing.row("  " + peer.solver + ", " + peer.name, seconds, ours, "");
            fastest = Math.min(fastest, seconds);
          }
          Timing.row(name + ", the fastest", fastest, ours, "");
          logs[0] += Math.log(fastest) / problems.size();
          logs[1] += Math.log(ours) / problems.size();
        });
    Timing.row("geometric mean", Math.exp(logs[0]), Math.exp(logs[1]), "at least 3");
  }

  static void nonconvex() {
    Loader.loadNativeLibraries();
    Options second = Options.none().with(CommonOptions.TIME_LIMIT, 1.0);
    System.out.printf(
        "%nOther tariffs: the objective after one second%n%-24s %14s %14s %14s%n",
        "", "HiGHS", "HiGHS, strong", "Crease");
    for (String names :
        List.of(
            "canad-r04.6 canad-r04.6",
            "canad-c33 canad-c33",
            "canad-c25-100-10-FL canad-c25-100-10-FL",
            "nobel-germany-concave nobel-germany",
            "polska-all-units polska",
            "nobel-us-trucks nobel-us")) {
      String[] files = names.split(" ", -1);
      FlowProblem problem = read(files[0], files[1]);
      solve(problem, second);
      System.out.printf(
          Locale.ROOT,
          "%-24s %14.2f %14.2f %14.2f%n",
          files[0],
          incumbent(problem, FlowProgram.Form.CHOICE),
          incumbent(problem, FlowProgram.Form.STRONG_CHOICE),
          solve(problem, second).objective().orElseThrow());
    }
  }

  static Result solve(FlowProblem problem, Options options) {
    return new FlowSolver().solve(problem, SolveContext.start(options));
  }

  static Input file(String name) {
    return Input.of(Case.folder().resolveSibling("flow").resolve(name));
  }

  private static FlowProblem read(String arcs, String demands) {
    return new TariffProvider()
        .read(
            List.of(file(arcs + "-arcs.csv"), file(demands + "-demands.csv")),
            Options.none(),
            note -> {});
  }

  /**
   * Cities in a square, each joined to an earlier one and to its three nearest, under Fortz and
   * Thorup's cost. Its program has ten times the variables of germany50's.
   */
  static FlowProblem cities(int count) {
    Random random = new Random(1);
    List<Point> places =
        Stream.generate(() -> new Point(random.nextDouble(), random.nextDouble()))
            .limit(count)
            .toList();
    Set<List<Integer>> links = new LinkedHashSet<>();
    for (int i = 1; i < count; i++) {
      int city = i;
      Comparator<Integer> byDistance =
          Comparator.comparingDouble(other -> places.get(other).distanceTo(places.get(city)));
      Stream.concat(
              IntStream.range(0, city).boxed().min(byDistance).stream(),
              IntStream.range(0, count).boxed().sorted(byDistance).skip(1).limit(3))
          .forEach(other -> links.addAll(List.of(List.of(city, other), List.of(other, city))));
    }
    FlowProblem.Builder problem = FlowProblem.builder();
    StepTariff congestion = congestion(6.0 * count);
    links.forEach(
        link -> problem.arc(Arc.oneWay("c" + link.get(0), "c" + link.get(1), congestion)));
    for (int pair = 0; pair < count * count / 4; pair++) {
      int from = random.nextInt(count);
      int to = (from + 1 + random.nextInt(count - 1)) % count;
      problem.demand("d" + pair, "c" + from, "c" + to, 1 + random.nextInt(9));
    }
    return problem.build();
  }

  private static StepTariff congestion(double capacity) {
    double[] ends = {1.0 / 3, 2.0 / 3, 0.9, 1, 1.1, Double.POSITIVE_INFINITY};
    double[] rates = {1, 3, 10, 70, 500, 5000};
    List<StepTariff.Step> steps = new ArrayList<>();
    double fixed = 0;
    for (int s = 0; s < ends.length; s++) {
      fixed -= s == 0 ? 0 : (rates[s] - rates[s - 1]) * ends[s - 1] * capacity;
      steps.add(new StepTariff.Step(ends[s] * capacity, fixed, rates[s]));
    }
    return new StepTariff(steps);
  }

  /** Infinite if the peer is not done within a limit. */
  private static double seconds(FlowProblem problem, Peer peer, double optimum, double limit) {
    MPSolver program =
        new FlowProgram(problem, FlowProgram.Form.CONVEX, peer.solver, peer.settings).program;
    program.setTimeLimit((long) (1000 * limit));
    return Peers.secondsToReach(program, optimum);
  }

  /**
   * HiGHS hands over no point at its time limit, so the best is read from the file that it writes.
   */
  private static double incumbent(FlowProblem problem, FlowProgram.Form form) {
    try {
      Path file = Files.createTempFile("highs", ".sol");
      MPSolver program =
          new FlowProgram(
                  problem,
                  form,
                  "HIGHS",
                  QUIET
                      + "\nmip_rel_gap=0\nmip_improving_solution_save=true\nmip_improving_solution_file="
                      + file)
              .program;
      program.setTimeLimit(1000);
      double best = Peers.solves(program) ? program.objective().value() : Double.POSITIVE_INFINITY;
      program.delete();
      for (String line : Files.readAllLines(file)) {
        best =
            line.startsWith("Objective ")
                ? Math.min(best, Double.parseDouble(line.substring("Objective ".length())))
                : best;
      }
      Files.delete(file);
      return best;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
