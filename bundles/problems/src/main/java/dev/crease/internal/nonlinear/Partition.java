package dev.crease.internal.nonlinear;

import dev.crease.api.Data;
import dev.crease.api.Result;
import java.util.Arrays;
import java.util.List;

/**
 * The cells that a search in one or two variables closed, each by its corners, as a result's
 * member.
 */
public final class Partition {
  public static final String MEMBER = "partition";

  private Partition() {}

  /** Cells without an end are left out. */
  public static Data toData(List<List<double[]>> cells) {
    return Data.list(
        cells.stream()
            .filter(
                cell -> cell.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite))
            .toList(),
        cell ->
            Data.list(cell, corner -> Data.list(Arrays.stream(corner).boxed().toList(), Data::of)));
  }

  public static List<List<double[]>> of(Result result) {
    return result.member(MEMBER).map(Data::asList).orElse(List.of()).stream()
        .map(
            cell ->
                cell.asList().stream()
                    .map(corner -> corner.asList().stream().mapToDouble(Data::asNumber).toArray())
                    .toList())
        .toList();
  }
}
