package dev.crease.solver.flow;

import dev.crease.problem.flow.StepTariff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Anneals the paths of some flows under tariffs. A move takes the parcels off a few arcs and sends
 * them again, one after another, at exactly what each adds to the cost. That prices a fixed charge
 * better than any slope can, and is far quicker than a linear program, but it seldom finds the
 * split that just fills a step.
 */
final class Rerouting {
  private static final int MOST_LIFTED = 30;

  /** How many parcels are lifted at random, on average, beside those on the arcs aimed at. */
  private static final double BYSTANDERS = 3;

  private static final int MOST_SPLITS = 6;

  /** An amount that waits to be sent. */
  private record Order(int origin, int destination, double amount) {}

  long work;

  private final Instance instance;
  private final Network network;
  private final SplittableRandom random;
  private final ShortestPaths paths;
  private final Marks targets;
  private final StepTariff[] tariffs;
  private final double[] loads;
  private final double[] costs;
  private final double[] lengths;
  private List<Parcel> parcels;
  private double[] cheapestLoads;
  private double cheapest;
  private double cost;

  Rerouting(Basis basis, SplittableRandom random) {
    this.random = random;
    instance = basis.instance;
    network = instance.network;
    paths = new ShortestPaths(network);
    targets = new Marks(network.arcs);
    tariffs = instance.curves.stream().map(curve -> curve.tariff).toArray(StepTariff[]::new);
    loads = new double[network.arcs];
    costs = new double[network.arcs];
    lengths = new double[network.edges];
    parcels = new Splitting(instance, basis::forEachFlow, false).parcels;
    parcels.forEach(parcel -> carry(parcel, 1));
    cheapest = cost;
    cheapestLoads = loads.clone();
  }

  boolean hasParcels() {
    return !parcels.isEmpty();
  }

  double[] loads() {
    return loads;
  }

  /** The cheapest loads that were seen. */
  double[] cheapestLoads() {
    return cheapestLoads;
  }

  /** Tries a move, and keeps it unless it costs more than an allowance. */
  void move(double allowance) {
    double limit = cost + allowance;
    List<Parcel> lifted = new ArrayList<>();
    List<Parcel> kept = new ArrayList<>(parcels.size() + MOST_SPLITS);
    aim();
    for (Parcel parcel : parcels) {
      boolean isLifted =
          lifted.size() < MOST_LIFTED
              && (isHit(parcel) || random.nextDouble() * parcels.size() < BYSTANDERS);
      (isLifted ? lifted : kept).add(parcel);
    }
    work += 20L * parcels.size();
    lifted.forEach(parcel -> carry(parcel, -1));
    // Every other time, the arcs aimed at are closed for the first sending.
    if (random.nextBoolean()) {
      targets.clear();
    }
    List<Parcel> sent = new ArrayList<>();
    double hope = 1 + 3 * random.nextDouble();
    boolean isSent = orders(lifted).stream().allMatch(order -> send(order, hope, sent));
    targets.clear();
    for (int i = sent.size(); i > 0 && isSent; i--) {
      Parcel first = sent.remove(0);
      carry(first, -1);
      isSent = send(new Order(first.origin, first.destination, first.amount), 1, sent);
    }
    if (isSent && cost <= limit) {
      kept.addAll(sent);
      parcels = kept;
    } else {
      sent.forEach(parcel -> carry(parcel, -1));
      lifted.forEach(parcel -> carry(parcel, 1));
    }
    if (cost < cheapest) {
      cheapest = cost;
      cheapestLoads = loads.clone();
    }
  }

  /** Picks an arc of some parcel, and perhaps others that meet it. */
  private void aim() {
    targets.clear();
    int[] path = parcels.get(random.nextInt(parcels.size())).edges;
    int edge = path[random.nextInt(path.length)];
    targets.mark(network.arcOf[edge]);
    while (random.nextInt(3) > 0) {
      int node = random.nextBoolean() ? network.tails[edge] : network.heads[edge];
      int[] near =
          IntStream.concat(
                  IntStream.range(network.firstOut[node], network.firstOut[node + 1]),
                  Arrays.stream(network.edgesInto[node]))
              .filter(other -> loads[network.arcOf[other]] > 0)
              .toArray();
      edge = near.length == 0 ? edge : near[random.nextInt(near.length)];
      targets.mark(network.arcOf[edge]);
    }
  }

  private boolean isHit(Parcel parcel) {
    for (int edge : parcel.edges) {
      if (targets.has(network.arcOf[edge])) {
        return true;
      }
    }
    return false;
  }

  /** Joins the parcels that have the same ends, in a random order. */
  private List<Order> orders(List<Parcel> lifted) {
    List<Order> orders = new ArrayList<>();
    for (Parcel parcel : lifted) {
      double amount = parcel.amount;
      for (int i = orders.size() - 1; i >= 0; i--) {
        if (orders.get(i).origin == parcel.origin
            && orders.get(i).destination == parcel.destination) {
          amount += orders.remove(i).amount;
        }
      }
      orders.add(
          random.nextInt(orders.size() + 1), new Order(parcel.origin, parcel.destination, amount));
    }
    return orders;
  }

  /**
   * Sends an order as if some multiple of it were to share the way. Returns false if it is stuck.
   */
  private boolean send(Order order, double hope, List<Parcel> sent) {
    double left = order.amount;
    for (int split = 0; split < MOST_SPLITS && left > instance.tolerance; split++) {
      for (int edge = 0; edge < lengths.length; edge++) {
        int arc = network.arcOf[edge];
        int twin = network.opposite[edge];
        lengths[edge] =
            twin != Network.NONE && twin < edge
                ? lengths[twin]
                : rate(arc, Math.min(hope * left, room(arc)));
      }
      paths.search(lengths, order.origin);
      work += 10L * (lengths.length + network.nodes);
      int[] path = paths.pathTo(order.destination);
      if (path.length == 0) {
        return false;
      }
      double amount = left;
      for (int edge : path) {
        amount = Math.min(amount, room(network.arcOf[edge]));
      }
      sent.add(new Parcel(network, amount, path));
      carry(sent.get(sent.size() - 1), 1);
      left -= amount;
    }
    return left <= instance.tolerance;
  }

  private double room(int arc) {
    return tariffs[arc].capacity() - loads[arc];
  }

  /** What each unit of an amount adds to an arc's cost; infinite where it may not go. */
  private double rate(int arc, double amount) {
    return amount <= instance.tolerance || targets.has(arc)
        ? Double.POSITIVE_INFINITY
        : Math.max(0, (tariffs[arc].costAt(loads[arc] + amount) - costs[arc]) / amount);
  }

  private void carry(Parcel parcel, int sign) {
    for (int edge : parcel.edges) {
      int arc = network.arcOf[edge];
      double load = loads[arc] + sign * parcel.amount;
      loads[arc] = load > 10 * instance.tolerance ? load : 0;
      cost -= costs[arc];
      costs[arc] = tariffs[arc].costAt(Math.min(loads[arc], tariffs[arc].capacity()));
      cost += costs[arc];
    }
  }
}
