package dev.crease.problem.location;

import static java.util.Objects.requireNonNull;

import dev.crease.api.Problem;
import dev.crease.geometry.Box;
import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Minimise the sum or the greatest of {@code weight * distance(facility - demand point)} over the
 * allowed sites. The interior of the union of the forbidden polygons is not allowed: a shore is, an
 * island is, and a border between two forbidden polygons is not.
 */
public final class LocationProblem implements Problem {
  /** The most answers that can be asked for. */
  public static final int MOST_ANSWERS = 1000;

  private final Demand demand;
  private final Chart chart;
  private final Demand planarDemand;
  private final List<Polygon> forbidden;
  private final @Nullable List<Polygon> within;
  private final Gauge distance;
  private final Objective objective;
  private final int answers;
  private final double apart;

  private LocationProblem(Builder builder) {
    demand = builder.demand;
    distance = builder.distance;
    objective = builder.objective;
    answers = builder.answers;
    apart = builder.apart;
    if (builder.degrees) {
      AzimuthalChart azimuthal = new AzimuthalChart(demand);
      chart = azimuthal;
      planarDemand = demand.map(azimuthal::toPlane);
      forbidden = azimuthal.unwrap(builder.forbidden);
      within = builder.within == null ? null : azimuthal.unwrap(builder.within);
    } else {
      chart = new PlanarChart();
      planarDemand = demand;
      forbidden = builder.forbidden;
      within = builder.within;
    }
  }

  /** Begins the planar, unrestricted l1 median problem, with one answer. */
  public static Builder builder(Demand demand) {
    return new Builder(demand);
  }

  /** The demand in the user's coordinates. */
  public Demand demand() {
    return demand;
  }

  /** The demand in the {@linkplain #chart chart's} plane. */
  public Demand planarDemand() {
    return planarDemand;
  }

  public Chart chart() {
    return chart;
  }

  /**
   * The forbidden polygons in the user's coordinates. They may overlap. In degrees they are moved
   * by whole turns to the longitudes that {@link Chart#fromPlane} gives.
   */
  public List<Polygon> forbidden() {
    return forbidden;
  }

  /** The polygons that the facility must lie in, if it must; given like {@link #forbidden}. */
  public Optional<List<Polygon>> within() {
    return Optional.ofNullable(within);
  }

  public Gauge distance() {
    return distance;
  }

  public Objective objective() {
    return objective;
  }

  /** How many answers are wanted, each the best that keeps {@link #apart} from the earlier ones. */
  public int answers() {
    return answers;
  }

  /** The least distance from an earlier answer to a later one. */
  public double apart() {
    return apart;
  }

  /** The cost of a facility at a point of the chart's plane, straight from the definition. */
  public double costAt(Point plane) {
    double cost = 0;
    for (int i = 0; i < planarDemand.size(); i++) {
      double term =
          planarDemand.weight(i)
              * distance.length(plane.x() - planarDemand.x(i), plane.y() - planarDemand.y(i));
      cost = objective == Objective.SUM ? cost + term : Math.max(cost, term);
    }
    return cost;
  }

  @Override
  public String describe() {
    return "location: minimise the "
        + (objective == Objective.SUM ? "sum of weighted " : "greatest weighted ")
        + distance.name()
        + (objective == Objective.SUM ? " distances to " : " distance to ")
        + count(demand.size(), "demand point")
        + (chart.isDegrees() ? " in degrees" : "")
        + (forbidden.isEmpty() ? "" : ", outside " + count(forbidden.size(), "polygon"))
        + (within == null ? "" : ", within " + count(within.size(), "polygon"))
        + (answers == 1 ? "" : ", " + count(answers, "answer") + " kept apart");
  }

  private static String count(int count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Collects the parts of a problem. Its methods refuse bad values. */
  public static final class Builder {
    private final Demand demand;
    private List<Polygon> forbidden = List.of();
    private @Nullable List<Polygon> within;
    private Gauge distance = Gauge.l1();
    private Objective objective = Objective.SUM;
    private int answers = 1;
    private double apart;
    private boolean degrees;

    private Builder(Demand demand) {
      this.demand = requireNonNull(demand);
    }

    public Builder forbidden(List<Polygon> polygons) {
      forbidden = inRange(polygons);
      return this;
    }

    public Builder within(List<Polygon> polygons) {
      within = inRange(polygons);
      return this;
    }

    public Builder distance(Gauge distance) {
      this.distance = requireNonNull(distance);
      return this;
    }

    public Builder objective(Objective objective) {
      this.objective = requireNonNull(objective);
      return this;
    }

    /** Asks for several answers, each at least a positive distance from the earlier ones. */
    public Builder best(int answers, double apart) {
      if (answers < 1 || answers > MOST_ANSWERS) {
        throw new IllegalArgumentException("the number of answers must be from 1 to 1000");
      }
      if (!(0 < apart && apart <= Demand.LARGEST_COORDINATE)) {
        throw new IllegalArgumentException("the distance must be positive, and at most 1e15");
      }
      this.answers = answers;
      this.apart = apart;
      return this;
    }

    /** Says that x is longitude and y latitude; distances are then in kilometres. */
    public Builder degrees(boolean degrees) {
      this.degrees = degrees;
      return this;
    }

    public LocationProblem build() {
      return new LocationProblem(this);
    }

    private static List<Polygon> inRange(List<Polygon> polygons) {
      Box range = Box.around(new Point(0, 0), Demand.LARGEST_COORDINATE);
      if (!polygons.stream().allMatch(polygon -> range.contains(polygon.bounds()))) {
        throw new IllegalArgumentException("a polygon has a coordinate beyond 1e15");
      }
      return List.copyOf(polygons);
    }
  }
}
