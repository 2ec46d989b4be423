package dev.crease.benchmarks;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import dev.crease.api.Sense;
import dev.crease.expression.Call;
import dev.crease.expression.Constant;
import dev.crease.expression.Elementary;
import dev.crease.expression.Expression;
import dev.crease.expression.Maximum;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Power;
import dev.crease.expression.Product;
import dev.crease.expression.Sum;
import dev.crease.expression.Tariff;
import dev.crease.expression.Variable;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SCIP on one model, which it reads in its own format. It is the copy that OR-Tools has loaded. */
final class Scip {
  /** The time of the solve alone, the best value, and whether that or infeasibility was proved. */
  record Run(double seconds, double objective, boolean isProved) {}

  private final NativeLibrary library = NativeLibrary.getInstance("libscip.so.10.0");

  Run solve(Model model, double gap, double limit) throws IOException {
    Path file = Files.writeString(Files.createTempFile("model", ".cip"), text(model));
    PointerByReference handle = new PointerByReference();
    call("SCIPcreate", handle);
    Pointer scip = handle.getValue();
    call("SCIPincludeDefaultPlugins", scip);
    library.getFunction("SCIPsetMessagehdlrQuiet").invokeVoid(new Object[] {scip, 1});
    call("SCIPreadProb", scip, file.toString(), null);
    call("SCIPsetRealParam", scip, "limits/gap", gap);
    call("SCIPsetRealParam", scip, "limits/absgap", gap);
    call("SCIPsetRealParam", scip, "limits/time", limit);
    double seconds =
        Timing.once(() -> library.getFunction("SCIPsolve").invokeInt(new Object[] {scip}));
    double objective = library.getFunction("SCIPgetPrimalbound").invokeDouble(new Object[] {scip});
    double bound = library.getFunction("SCIPgetDualbound").invokeDouble(new Object[] {scip});
    call("SCIPfree", handle);
    Files.delete(file);
    return new Run(
        seconds,
        objective,
        Math.abs(objective - bound) <= 1.01 * gap * Math.max(1, Math.abs(objective)));
  }

  private void call(String name, @Nullable Object... arguments) {
    int code = library.getFunction(name).invokeInt(arguments);
    if (code != 1) {
      throw new IllegalStateException(name + " returned " + code);
    }
  }

  /** SCIP's objective is linear, so a variable stands for the model's. */
  private static String text(Model model) {
    Model.Objective objective = model.objective().orElseThrow();
    boolean minimises = objective.sense() == Sense.MINIMISE;
    StringBuilder text =
        new StringBuilder(
            "STATISTICS\n  Problem name     : model\nOBJECTIVE\n  Sense            : "
                + (minimises ? "minimize" : "maximize")
                + "\nVARIABLES\n");
    text.append("  [continuous] <level>: obj=1, original bounds=[-inf,+inf]\n");
    for (Variable each : model.variables()) {
      text.append(
          "  [continuous] "
              + write(each)
              + ": obj=0, original bounds=["
              + limit(model.lower(each))
              + ","
              + limit(model.upper(each))
              + "]\n");
    }
    text.append(
        "CONSTRAINTS\n  [nonlinear] <objective>: "
            + write(objective.expression())
            + " - <level> "
            + (minimises ? "<=" : ">=")
            + " 0;\n");
    int count = 0;
    for (Constraint.Range range : model.constraints(Constraint.Range.class)) {
      text.append(
          "  [nonlinear] <c"
              + count++
              + ">: "
              + limit(Math.max(-1e20, range.lower()))
              + " <= "
              + write(range.body())
              + " <= "
              + limit(Math.min(1e20, range.upper()))
              + ";\n");
    }
    return text.append("END\n").toString();
  }

  private static String limit(double value) {
    return Double.isInfinite(value) ? (value > 0 ? "+inf" : "-inf") : Double.toString(value);
  }

  private static String write(Expression node) {
    if (node.arity() == 0) {
      return node instanceof Variable variable
          ? "<x" + variable.index() + ">"
          : "(" + ((Constant) node).value() + ")";
    }
    Expression x = node.operand(0);
    if (node instanceof Sum sum) {
      return IntStream.range(0, sum.arity())
          .mapToObj(k -> " + (" + sum.weight(k) + ")*" + write(sum.operand(k)))
          .collect(Collectors.joining("", "(" + sum.constant(), ")"));
    }
    if (node instanceof Call call) {
      return call.function() == Elementary.SQRT
          ? write(x.power(0.5))
          : call.function().name().toLowerCase(Locale.ROOT) + "(" + write(x) + ")";
    }
    if (node instanceof Maximum) {
      return write(
          IntStream.range(0, node.arity())
              .mapToObj(node::operand)
              .reduce((a, b) -> a.plus(b).plus(a.minus(b).abs()).over(2))
              .orElseThrow());
    }
    if (node instanceof Tariff tariff) {
      return tariff.function() == PiecewiseLinear.ABS
          ? "abs(" + write(x) + ")"
          : write(inAbsolutes(tariff.function(), x));
    }
    Expression y = node.operand(1);
    return node instanceof Power
        ? "((" + write(x) + ")^(" + ((Constant) y).value() + "))"
        : "(" + write(x) + (node instanceof Product ? "*" : "/") + write(y) + ")";
  }

  private static Expression inAbsolutes(PiecewiseLinear function, Expression x) {
    Sum.Builder sum = Sum.builder().add(function.intercept(0)).add(function.slope(0), x);
    for (int k = 0; k < function.breakpoints(); k++) {
      Expression excess = x.minus(function.breakpoint(k));
      sum.add((function.slope(k + 1) - function.slope(k)) / 2, excess.plus(excess.abs()));
    }
    return sum.build();
  }
}
