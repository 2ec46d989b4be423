package dev.crease.provider.matrix;

import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.ProblemProvider;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.complementarity.ComplementarityProblem;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;

/** Reads {@code M.mtx q.mtx [l.mtx [u.mtx]]}. It needs no framework. */
@Component(service = ProblemProvider.class)
public final class ComplementarityProvider implements ProblemProvider {
  public ComplementarityProvider() {}

  @Override
  public String id() {
    return "matrix-market";
  }

  @Override
  public Class<ComplementarityProblem> problemType() {
    return ComplementarityProblem.class;
  }

  @Override
  public String reads() {
    return "M.mtx q.mtx [l.mtx [u.mtx]]: a complementarity problem in Matrix Market files";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Texts.ENCODING);
  }

  @Override
  public Fit fit(List<Input> inputs, Options options) {
    return !inputs.isEmpty() && inputs.stream().allMatch(input -> input.ending().equals("mtx"))
        ? Fit.takes()
        : Fit.declines("every file must end in .mtx");
  }

  @Override
  public ComplementarityProblem read(List<Input> inputs, Options options, Consumer<String> notes) {
    if (inputs.size() < 2 || inputs.size() > 4) {
      throw InputException.in(
          inputs.get(0),
          "a complementarity problem is M.mtx and q.mtx, then perhaps l.mtx and u.mtx");
    }
    List<MatrixMarket> files =
        inputs.stream()
            .map(input -> new MatrixMarket(input, Texts.read(input, options, notes)))
            .toList();
    MatrixMarket matrix = files.get(0);
    int n = matrix.rows;
    if (matrix.columns != n) {
      throw InputException.in(
          inputs.get(0),
          "M must be square, but is "
              + matrix.shape()
              + (matrix.columns == 1 ? "; M comes before q" : ""));
    }
    for (int k = 1; k < files.size(); k++) {
      MatrixMarket vector = files.get(k);
      if (Math.min(vector.rows, vector.columns) != 1
          || Math.max(vector.rows, vector.columns) != n) {
        throw InputException.in(
            inputs.get(k),
            "its size is "
                + vector.shape()
                + ", but M in "
                + inputs.get(0)
                + " needs a vector of "
                + n);
      }
    }
    ComplementarityProblem.Builder builder = ComplementarityProblem.builder(n);
    matrix.read(false, builder::add);
    ComplementarityProblem problem = builder.build().withOffset(vector(files.get(1), n, false));
    if (files.size() == 2) {
      return problem;
    }
    double[] upper =
        files.size() == 4
            ? vector(files.get(3), n, true)
            : DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(n).toArray();
    try {
      return problem.withBounds(vector(files.get(2), n, true), upper);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          inputs.stream().skip(2).map(Input::name).collect(Collectors.joining(" and "))
              + ": "
              + e.getMessage());
    }
  }

  private static double[] vector(MatrixMarket file, int size, boolean isBound) {
    double[] vector = new double[size];
    file.read(isBound, (row, column, value) -> vector[row + column] += value);
    return vector;
  }
}
