package dev.crease.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SparseLuTest {
  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void solvesWithTheMatrixAndItsTransposeAfterEveryUpdate(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(25);
    List<Row> given =
        Stream.generate(() -> column(random, size)).limit(random.nextInt(2 * size)).toList();
    SparseLu lu = new SparseLu(size);
    int[] chosen = lu.factorise(given, 1e-9);
    Row[] columns =
        IntStream.range(0, size)
            .mapToObj(i -> chosen[i] == SparseLu.UNIT ? Row.unit(i) : given.get(chosen[i]))
            .toArray(Row[]::new);
    for (int update = 0; update < 30; update++) {
      double[] x = random.doubles(size, -1, 1).toArray();
      double[] product = new double[size];
      IntStream.range(0, size).forEach(i -> columns[i].addTo(x[i], product));
      lu.solve(product);
      assertThat(product).containsExactly(x, within(1e-6));
      double[] transposed = Arrays.stream(columns).mapToDouble(column -> column.dot(x)).toArray();
      lu.solveTransposed(transposed);
      assertThat(transposed).containsExactly(x, within(1e-6));

      Row entering = column(random, size);
      double[] solution = new double[size];
      entering.addTo(1, solution);
      lu.solveEntering(solution);
      int position = random.nextInt(size);
      if (Math.abs(solution[position]) > 0.2 * Vectors.largest(solution)) {
        assertThat(lu.replace(position, solution[position])).isTrue();
        columns[position] = entering;
      }
    }
  }

  @Test
  void leavesOutDependentColumns() {
    Row first = new Row(new int[] {0, 1, 2}, new double[] {1, 2, 3}, 0);
    Row second = new Row(new int[] {0, 2}, new double[] {1, 1}, 0);
    Row third = new Row.Builder().add(0.1, first).add(0.7, second).build();
    assertThat(
            Arrays.stream(new SparseLu(3).factorise(List.of(first, second, third), 1e-11))
                .filter(column -> column == SparseLu.UNIT))
        .hasSize(1);
  }

  private static Row column(Random random, int size) {
    Row.Builder column = new Row.Builder();
    random
        .ints(1 + random.nextInt(4), 0, size)
        .forEach(row -> column.add(random.nextInt(7) - 3, row));
    return column.build();
  }
}
