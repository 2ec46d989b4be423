package dev.crease.internal.results;

import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.geometry.Figure;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The members that results of models add. Readers throw {@link Data.Mismatch} on other shapes. */
public final class ModelResults {
  /** By constraint, how fast the optimum changes with its limit. */
  public static final String DUALS = "duals";

  /** By constraint, the weights of a sum of constraints that nothing within the bounds meets. */
  public static final String CONFLICT = "conflict";

  /** By variable, a direction from the values in which the objective improves for ever. */
  public static final String RAY = "ray";

  /** By variable, the direction from which the objective of a point on a jump is approached. */
  public static final String APPROACH = "approach";

  private static final String SOLUTIONS = "solutions";
  private static final String OPTIMAL_SET = "optimalSet";

  /** One of several answers. Its bound is NaN if there is none. */
  public record Solution(double objective, double bound, Map<String, Double> values) {}

  private ModelResults() {}

  /** The verdict on a model in which some bounds or limits admit no number. */
  public static Optional<Result.Builder> crossed(Model model) {
    Stream<Constraint.Range> ranges =
        Stream.concat(
            model.constraints(Constraint.Range.class).stream(),
            model.constraints(Constraint.Everywhere.class).stream()
                .map(Constraint.Everywhere::range));
    return Stream.concat(
            model.variables().stream()
                .filter(each -> new Interval(model.lower(each), model.upper(each)).isEmpty())
                .map(each -> "the bounds of " + each.name()),
            ranges
                .filter(each -> new Interval(each.lower(), each.upper()).isEmpty())
                .map(each -> "the limits of " + each.name()))
        .findFirst()
        .map(culprit -> Result.builder(Status.INFEASIBLE).message(culprit + " admit no number"));
  }

  /** The numbers by their names, in order. */
  public static Map<String, Double> named(List<String> names, double[] numbers) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      named.put(names.get(i), numbers[i] + 0.0);
    }
    return named;
  }

  public static Data table(Map<String, Double> numbers) {
    Map<String, Data> members = new LinkedHashMap<>();
    numbers.forEach((name, number) -> members.put(name, Data.of(number)));
    return new Data.Members(members);
  }

  /** A table without its zeros. */
  public static Data sparseTable(List<String> names, double[] numbers) {
    Map<String, Double> named = named(names, numbers);
    named.values().removeIf(number -> number == 0);
    return table(named);
  }

  public static Optional<Map<String, Double>> table(Result result, String member) {
    return result.member(member).map(ModelResults::numbers);
  }

  /** The point that gives each of a model's variables its value. */
  public static double[] point(Model model, Map<String, Double> values) {
    double[] point = new double[model.variables().size()];
    for (Variable variable : model.variables()) {
      Double value = values.get(variable.name());
      if (value == null) {
        throw new Data.Mismatch("the value of " + variable.name() + " is missing");
      }
      point[variable.index()] = value;
    }
    return point;
  }

  public static void putSolutions(Result.Builder result, List<Solution> solutions) {
    result.member(
        SOLUTIONS,
        Data.list(
            solutions,
            solution -> {
              Data.Members data = Data.object();
              data =
                  Double.isFinite(solution.objective)
                      ? data.with("objective", solution.objective)
                      : data;
              data = Double.isFinite(solution.bound) ? data.with("bound", solution.bound) : data;
              return data.with("values", table(solution.values));
            }));
  }

  public static Optional<List<Solution>> solutions(Result result) {
    return result
        .member(SOLUTIONS)
        .map(list -> list.asList().stream().map(ModelResults::solution).toList());
  }

  public static void putOptimalSet(Result.Builder result, Figure optimalSet) {
    result.member(OPTIMAL_SET, GeoJsonFigures.write(optimalSet));
  }

  public static Optional<Figure> optimalSet(Result result) {
    return result.member(OPTIMAL_SET).map(GeoJsonFigures::read);
  }

  private static Solution solution(Data data) {
    return new Solution(
        data.find("objective").map(Data::asNumber).orElse(Double.NaN),
        data.find("bound").map(Data::asNumber).orElse(Double.NaN),
        numbers(data.get("values")));
  }

  public static Map<String, Double> numbers(Data table) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    table.asMap().forEach((name, number) -> numbers.put(name, number.asNumber()));
    return numbers;
  }
}
