package dev.crease.solver.restricted.model;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound over cells. Nothing is thrown away, so after an answer is fenced off
 * the search goes on from where it was.
 */
final class CellSearch {
  /**
   * Past this many cells for one answer, curved outlines are searched to the gap, not to rounding.
   */
  private static final int CELLS_TO_ROUNDING = 3000;

  private static final int CELLS_BETWEEN_ESCAPES = 200;
  private static final int MOST_ESCAPE_STEPS = 20;

  /** An obstacle before any division. */
  private record Placed(Zone zone, Obstacle whole) {}

  /** An obstacle that holds a point, as it is in some cell. */
  private record Blocker(int number, Obstacle obstacle) {}

  private record Node(Cell cell, Floor floor, long order) {}

  private final Relaxation relaxation;
  private final Openings openings;
  private final Options options;
  private final Floor free;
  private final List<Placed> obstacles = new ArrayList<>();
  private final List<Zone> zones = new ArrayList<>();

  /** Of equal floors the newest goes first, so that a plateau is crossed rather than mapped. */
  private final Queue<Node> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble((Node node) -> node.floor.value())
              .thenComparingLong(node -> -node.order));

  private @Nullable Floor incumbent;
  private long cells;

  /** {@code free} is the floor of all space. */
  CellSearch(Relaxation relaxation, Openings openings, Floor free, Options options) {
    this.relaxation = relaxation;
    this.openings = openings;
    this.free = free;
    this.options = options;
    queue.add(new Node(Cell.whole(), free, 0));
  }

  void forbid(Zone zone) {
    zones.add(zone);
    zone.obstacles().forEach(obstacle -> obstacles.add(new Placed(zone, obstacle)));
    incumbent = null;
  }

  /** The best allowed point found since the last zone was forbidden. */
  Optional<Floor> incumbent() {
    return Optional.ofNullable(incumbent);
  }

  /** A value that no allowed point beats. It holds in mid-step too. */
  double bound() {
    return queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().floor.value();
  }

  long cells() {
    return cells;
  }

  /** Searches until the incumbent is proved best; empty if nothing is allowed. */
  Optional<Floor> findBest() {
    int nextEscape = CELLS_BETWEEN_ESCAPES;
    for (int steps = 1; !queue.isEmpty() && !isClosed(steps); steps++) {
      Node top = queue.element();
      if (steps == nextEscape) {
        escape(top.floor);
        // An escape divides whole outlines afresh, so at a fixed pace they would cost quadratic
        // time.
        nextEscape += Math.max(CELLS_BETWEEN_ESCAPES, steps / 2);
      }
      double[] probe = probeOf(top.floor);
      Optional<Blocker> blocker = blocker(top.cell, probe).or(() -> plugIfCovered(top.cell, probe));
      if (blocker.isEmpty() && isOpenAt(top.cell, probe)) {
        incumbent = new Floor(probe, top.floor.value(), top.floor.ray());
        break;
      }
      // The node leaves the queue only once its parts exist, as the search may be stopped.
      List<Node> parts =
          blocker
              .map(found -> parts(top, found.number, found.obstacle.divide(probe)))
              .orElse(List.of());
      queue.remove();
      queue.addAll(parts);
    }
    return incumbent();
  }

  private boolean isClosed(int steps) {
    return incumbent != null
        && steps > CELLS_TO_ROUNDING
        && incumbent.value() - bound() <= CommonOptions.allowedGap(options, incumbent.value()) / 2;
  }

  private List<Node> parts(Node node, int obstacle, List<Obstacle.Branch> branches) {
    List<Node> parts = new ArrayList<>();
    for (Obstacle.Branch branch : branches) {
      Cell part = node.cell.part(obstacle, obstacles.get(obstacle).zone, branch);
      relaxation
          .within(part.rows(), node.floor)
          .filter(floor -> floor.isUnbounded() || isOpenAt(part, floor.point()))
          .ifPresent(floor -> parts.add(new Node(part, floor, ++cells)));
    }
    return parts;
  }

  /** The floor's own point; on a ray, one so far out that it stands for all beyond. */
  private double[] probeOf(Floor floor) {
    if (!floor.isUnbounded()) {
      return floor.point();
    }
    double last =
        obstacles.stream()
            .mapToDouble(placed -> placed.whole.lastCrossing(floor.point(), floor.ray()))
            .max()
            .orElse(0);
    return Vectors.along(floor.point(), 2 * last + 1, floor.ray());
  }

  /** The obstacle that holds a point deepest, if the cell must be divided for any. */
  private Optional<Blocker> blocker(Cell cell, double[] point) {
    Map<Integer, Optional<Obstacle>> remains = cell.remains();
    List<Blocker> blockers = new ArrayList<>();
    for (int number = 0; number < obstacles.size(); number++) {
      Obstacle left =
          remains.getOrDefault(number, Optional.of(obstacles.get(number).whole)).orElse(null);
      if (left != null && left.mustDivide(point)) {
        blockers.add(new Blocker(number, left));
      }
    }
    return blockers.stream()
        .max(Comparator.comparingDouble(blocker -> blocker.obstacle.depth(point)));
  }

  /** A convex cell that has an interior has some next to each of its points, so one point tells. */
  private boolean isOpenAt(Cell cell, double[] point) {
    return zones.stream()
        .filter(zone -> zone.isUnion() && zone.obstacles().size() > 1)
        .allMatch(zone -> openings.isOpen(zone.axes(), wallsThrough(cell, zone, point, 0)));
  }

  private static List<Row> wallsThrough(Cell cell, Zone zone, double[] point, double near) {
    List<Row> walls = cell.walls(zone::equals);
    // A point that strays across one wall lies as far short of the wall that faces it.
    double stray = walls.stream().mapToDouble(wall -> wall.valueAt(point)).reduce(0, Math::max);
    double reach = near + 2 * stray + 1e-14 * Vectors.largest(zone.axes().of(point));
    return walls.stream()
        .filter(wall -> wall.valueAt(point) >= -reach - 4 * Obstacle.roundingOf(wall, point))
        .toList();
  }

  /**
   * Curved outlines may meet in a point and cover all round it. A speck is then forbidden there.
   */
  private Optional<Blocker> plugIfCovered(Cell cell, double[] point) {
    for (Zone zone : zones) {
      double speck =
          Math.max(
              0.1 * Math.min(1e-6, options.get(CommonOptions.FEASIBILITY)),
              1e-9 * Vectors.largest(zone.axes().of(point)));
      List<Row> tangents = tangentsThrough(zone, point, 1e-2 * speck);
      List<Row> rows =
          Stream.concat(tangents.stream(), wallsThrough(cell, zone, point, 1e-2 * speck).stream())
              .toList();
      if (!tangents.isEmpty()
          && rows.size() > zone.axes().size()
          && !openings.hasCusp(zone.axes(), rows)) {
        Obstacle plug = Facets.cube(zone.axes(), zone.axes().of(point), speck);
        obstacles.add(new Placed(zone, plug));
        return Optional.of(new Blocker(obstacles.size() - 1, plug));
      }
    }
    return Optional.empty();
  }

  private static List<Row> tangentsThrough(Zone zone, double[] point, double reach) {
    return !zone.isUnion()
        ? List.of()
        : zone.obstacles().stream()
            .flatMap(
                obstacle ->
                    obstacle
                        .tangentNear(point)
                        .filter(tangent -> Math.abs(obstacle.depth(point)) <= reach)
                        .stream())
            .toList();
  }

  /**
   * Seeks an allowed point quickly: dives into the lowest part at each straight obstacle, and goes
   * behind the tangent of each curved one, which is then moved to the point found.
   */
  private void escape(Floor from) {
    Node node = new Node(Cell.whole(), free, 0);
    double[] guide = probeOf(from);
    for (int round = 0; round < MOST_ESCAPE_STEPS; round++) {
      Optional<Floor> found = dive(node, guide).filter(floor -> !floor.isUnbounded());
      if (found.isEmpty()
          || (incumbent != null && found.get().value() >= incumbent.value() && round > 1)) {
        return;
      }
      incumbent =
          incumbent == null || found.get().value() < incumbent.value() ? found.get() : incumbent;
      guide = found.get().point();
    }
  }

  private Optional<Floor> dive(Node root, double[] guide) {
    Deque<Node> stack = new ArrayDeque<>(List.of(root));
    for (int steps = 0; !stack.isEmpty() && steps < CELLS_BETWEEN_ESCAPES; steps++) {
      Node node = stack.pop();
      double[] probe = probeOf(node.floor);
      Optional<Blocker> blocker = blocker(node.cell, probe);
      if (blocker.isEmpty()) {
        return isOpenAt(node.cell, probe) ? Optional.of(node.floor) : Optional.empty();
      }
      Blocker found = blocker.get();
      List<Obstacle.Branch> branches =
          found
              .obstacle
              .tangentNear(guide)
              .map(tangent -> List.of(Obstacle.Branch.past(List.of(tangent))))
              .orElseGet(() -> found.obstacle.divide(probe));
      parts(node, found.number, branches).stream()
          .sorted(Comparator.comparingDouble(part -> -part.floor.value()))
          .forEach(stack::push);
    }
    return Optional.empty();
  }
}
