package dev.crease.solver.restricted.model;

import static java.util.Objects.requireNonNull;

import dev.crease.internal.linear.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A convex part of space in the search: a cell before it, cut by one obstacle's branch. */
final class Cell {
  private final @Nullable Cell parent;

  /** The obstacle that was divided, by its number, and the zone that it belongs to. */
  private final int obstacle;

  private final @Nullable Zone zone;
  private final Obstacle.Branch branch;

  private Cell(@Nullable Cell parent, int obstacle, @Nullable Zone zone, Obstacle.Branch branch) {
    this.parent = parent;
    this.obstacle = obstacle;
    this.zone = zone;
    this.branch = branch;
  }

  /** All of space. */
  static Cell whole() {
    return new Cell(null, -1, null, Obstacle.Branch.past(List.of()));
  }

  Cell part(int divided, Zone of, Obstacle.Branch taken) {
    return new Cell(this, divided, of, taken);
  }

  /** What is left of each obstacle that has been divided, by its number. */
  Map<Integer, Optional<Obstacle>> remains() {
    Map<Integer, Optional<Obstacle>> remains = new HashMap<>();
    for (Cell cell = this; cell.parent != null; cell = cell.parent) {
      remains.putIfAbsent(cell.obstacle, cell.branch.rest());
    }
    return remains;
  }

  /** Every row that is at most zero in it. */
  List<Row> rows() {
    List<Row> rows = walls(any -> true);
    remains().values().forEach(rest -> rest.ifPresent(left -> rows.addAll(left.bounds())));
    return rows;
  }

  /** The lasting walls that some zones' obstacles have given it. */
  List<Row> walls(Predicate<Zone> isWanted) {
    List<Row> walls = new ArrayList<>();
    for (Cell cell = this; cell.parent != null; cell = cell.parent) {
      if (isWanted.test(requireNonNull(cell.zone))) {
        walls.addAll(cell.branch.walls());
      }
    }
    return walls;
  }
}
