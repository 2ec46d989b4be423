package dev.crease.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.problem.model.Model;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Least absolute deviations, beside HiGHS and GLOP. Each peer gets the primal and the dual program
 * under each of its methods, is timed for its solve alone, and the fastest of all is the one to
 * beat.
 */
final class RegressionBenchmark {
  private static final int ROWS = 20_000;
  private static final int COLUMNS = 20;

  /** A setting this slow on its first try is not the fastest, and is not tried again. */
  private static final int HOPELESS_SECONDS = 3;

  private record Peer(String solver, String name, String settings) {}

  private static final List<Peer> PEERS =
      List.of(
          new Peer("HIGHS", "as it comes", "output_flag=false"),
          new Peer("HIGHS", "simplex", "output_flag=false\npresolve=off"),
          new Peer("HIGHS", "interior point", "output_flag=false\npresolve=off\nsolver=ipm"),
          new Peer("GLOP", "as it comes", ""),
          new Peer("GLOP", "dual simplex", "use_dual_simplex:true use_preprocessing:false"));

  private final double[][] x = new double[ROWS][COLUMNS];
  private final double[] y = new double[ROWS];

  /** Gaussian columns and an intercept; one error in ten is ten times as wide. */
  private RegressionBenchmark() {
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      for (int j = 0; j < COLUMNS; j++) {
        x[i][j] = j == 0 ? 1 : random.nextGaussian();
        y[i] += (j + 1) * x[i][j];
      }
      y[i] += random.nextGaussian() * (random.nextInt(10) == 0 ? 10 : 1);
    }
  }

  static void run() {
    Loader.loadNativeLibraries();
    RegressionBenchmark data = new RegressionBenchmark();
    Model model = data.model();
    double optimum = Models.optimum(model);
    double ours = Timing.medians(200, () -> Models.optimum(model))[0];
    Timing.heading("Least absolute deviations, 20,000 rows by 20 columns", "peer", "Crease");
    double fastest = Double.POSITIVE_INFINITY;
    for (Peer peer : PEERS) {
      for (boolean isDual : new boolean[] {false, true}) {
        double first = data.seconds(peer, isDual, optimum);
        double seconds =
            first > 1
                ? first
                : Timing.median(
                    DoubleStream.generate(() -> data.seconds(peer, isDual, optimum))
                        .limit(7)
                        .toArray());
        Timing.row(
            peer.solver + ", " + peer.name + (isDual ? ", dual" : ", primal"),
            seconds,
            ours,
            Double.isFinite(seconds) ? "" : "(not done in " + HOPELESS_SECONDS + " s)");
        fastest = Math.min(fastest, seconds);
      }
    }
    Timing.row("the fastest", fastest, ours, "at least 10");
  }

  private Model model() {
    Model.Builder model = Model.builder();
    List<Variable> b = IntStream.range(0, COLUMNS).mapToObj(j -> model.variable("b" + j)).toList();
    Sum.Builder loss = Sum.builder();
    for (int i = 0; i < ROWS; i++) {
      Sum.Builder residual = Sum.builder().add(y[i]);
      for (int j = 0; j < COLUMNS; j++) {
        residual.add(-x[i][j], b.get(j));
      }
      loss.add(1, residual.build().abs());
    }
    return model.minimise("loss", loss.build()).build();
  }

  private double seconds(Peer peer, boolean isDual, double optimum) {
    MPSolver program = Peers.create(peer.solver, peer.settings);
    program.setTimeLimit(1000L * HOPELESS_SECONDS);
    if (isDual) {
      addDual(program);
    } else {
      addPrimal(program);
    }
    return Peers.secondsToReach(program, optimum);
  }

  private void addPrimal(MPSolver program) {
    MPVariable[] b = program.makeNumVarArray(COLUMNS, -MPSolver.infinity(), MPSolver.infinity());
    for (int i = 0; i < ROWS; i++) {
      MPConstraint fit = program.makeConstraint(y[i], y[i]);
      for (int j = 0; j < COLUMNS; j++) {
        fit.setCoefficient(b[j], x[i][j]);
      }
      for (int side = -1; side <= 1; side += 2) {
        MPVariable error = program.makeNumVar(0, MPSolver.infinity(), "");
        fit.setCoefficient(error, side);
        program.objective().setCoefficient(error, 1);
      }
    }
  }

  private void addDual(MPSolver program) {
    MPVariable[] signs = program.makeNumVarArray(ROWS, -1, 1);
    for (int j = 0; j < COLUMNS; j++) {
      MPConstraint balance = program.makeConstraint(0, 0);
      for (int i = 0; i < ROWS; i++) {
        balance.setCoefficient(signs[i], x[i][j]);
      }
    }
    IntStream.range(0, ROWS).forEach(i -> program.objective().setCoefficient(signs[i], y[i]));
    program.objective().setMaximization();
  }
}
