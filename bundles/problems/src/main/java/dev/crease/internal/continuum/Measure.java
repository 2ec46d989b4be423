package dev.crease.internal.continuum;

import dev.crease.api.Data;
import dev.crease.api.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The member {@code active} of a result: weights on single points of constraints over boxes. */
public final class Measure {
  public static final String MEMBER = "active";

  /** A positive weight on a constraint's lower limit or its upper one. */
  public record Atom(String constraint, List<Double> at, double weight, boolean isLower) {
    public double[] place() {
      return at.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  private Measure() {}

  public static Data toData(List<Atom> atoms) {
    return Data.list(
        atoms,
        atom ->
            Data.object()
                .with("constraint", atom.constraint)
                .with("at", Data.list(atom.at, Data::of))
                .with("weight", atom.weight)
                .with("limit", atom.isLower ? "lower" : "upper"));
  }

  public static List<Atom> of(Result result) {
    return result.member(MEMBER).map(Data::asList).orElse(List.of()).stream()
        .map(
            atom ->
                new Atom(
                    atom.get("constraint").asText(),
                    atom.get("at").asList().stream().map(Data::asNumber).toList(),
                    atom.get("weight").asNumber(),
                    atom.get("limit").asText().equals("lower")))
        .toList();
  }

  /** As in {@code s = 0.5, t = 1}. */
  public static String describe(List<String> indices, double[] at) {
    return IntStream.range(0, Math.min(indices.size(), at.length))
        .mapToObj(
            k ->
                indices.get(k)
                    + " = "
                    + (Double.isFinite(at[k])
                        ? new BigDecimal(at[k], new MathContext(9))
                            .stripTrailingZeros()
                            .toString()
                            .replace('E', 'e')
                        : at[k]))
        .collect(Collectors.joining(", "));
  }
}
