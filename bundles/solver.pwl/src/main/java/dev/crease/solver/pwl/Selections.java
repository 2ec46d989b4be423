package dev.crease.solver.pwl;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every way of taking one of some pieces for each of some creases. */
record Selections(List<Integer> creases, List<List<Integer>> options) {
  /** The number of ways, which may be infinite. */
  double count() {
    return options.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  /** Some pieces, changed in the way that has this number. */
  int[] apply(long number, int[] pieces) {
    int[] changed = pieces.clone();
    long rest = number;
    for (int i = 0; i < creases.size(); i++) {
      List<Integer> choices = options.get(i);
      changed[creases.get(i)] = choices.get((int) (rest % choices.size()));
      rest /= choices.size();
    }
    return changed;
  }

  /** Each way of changing just one of some pieces. */
  Stream<int[]> singleChanges(int[] pieces) {
    return IntStream.range(0, creases.size())
        .boxed()
        .flatMap(
            i ->
                options.get(i).stream()
                    .filter(piece -> piece != pieces[creases.get(i)])
                    .map(
                        piece -> {
                          int[] changed = pieces.clone();
                          changed[creases.get(i)] = piece;
                          return changed;
                        }));
  }
}
