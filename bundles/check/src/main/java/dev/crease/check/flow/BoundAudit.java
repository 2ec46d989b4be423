package dev.crease.check.flow;

import dev.crease.api.Check;
import dev.crease.api.CommonOptions;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.ArcPrice;
import dev.crease.internal.flow.FlowResults;
import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Checks a bound by its prices. Let each commodity pay them on its cheapest routes, and each arc
 * collect them on the load that suits it best: no flows cost less than the balance of the two.
 */
final class BoundAudit {
  private static final String CLAIM = "no flows are cheaper than the bound";

  private final FlowProblem problem;
  private final SolveContext context;
  private final Check.Builder check;

  BoundAudit(FlowProblem problem, SolveContext context, Check.Builder check) {
    this.problem = problem;
    this.context = context;
    this.check = check;
  }

  void audit(Result result, List<ArcFlow> flows) {
    if (result.bound().isEmpty()) {
      return;
    }
    Optional<List<ArcPrice>> given = FlowResults.prices(problem, result);
    double[] parts = given.map(prices -> parts(prices, flows)).orElse(new double[] {Double.NaN});
    double proved = Arrays.stream(parts).sum();
    double bound = result.bound().getAsDouble();
    double rounding =
        Arrays.stream(parts).filter(Double::isFinite).map(part -> 1e-11 * Math.abs(part)).sum()
            + 1e-9 * Math.abs(bound);
    // Parts that come to nothing may have been the difference of large ones.
    rounding +=
        given
            .map(
                prices ->
                    IntStream.range(0, prices.size())
                        .mapToDouble(
                            a -> 1e-14 * Math.abs(prices.get(a).common()) * flows.get(a).load())
                        .sum())
            .orElse(0.0);
    if (proved
        >= bound - Math.max(rounding, 1e-3 * CommonOptions.allowedGap(context.options(), bound))) {
      check.verified(CLAIM + ", by the prices");
    } else if (Double.isNaN(proved) || context.shouldStop()) {
      check.trusted(CLAIM);
    } else {
      check.fault(
          "the prices prove "
              + (Double.isFinite(proved) ? "a bound of only " + proved : "no bound"));
    }
  }

  /** What each arc loses at best, and what each commodity pays. A part that is unknown is NaN. */
  private double[] parts(List<ArcPrice> prices, List<ArcFlow> flows) {
    // Where no price is negative, flow round cycles need not pay, and the rest is at most the
    // demand.
    boolean isOutward =
        prices.stream()
            .allMatch(
                price ->
                    price.common() >= 0
                        && price.named().values().stream().allMatch(each -> each >= 0));
    double paying =
        isOutward
            ? problem.commodities().stream().mapToDouble(Commodity::amount).sum()
            : Double.POSITIVE_INFINITY;
    DoubleStream.Builder parts = DoubleStream.builder();
    for (int a = 0; a < prices.size(); a++) {
      parts.add(
          Margins.least(
              problem.arcs().get(a).cost(), prices.get(a), paying, flows.get(a), context));
    }
    Set<String> named =
        prices.stream()
            .flatMap(price -> price.named().keySet().stream())
            .collect(Collectors.toSet());
    Fares common = new Fares(problem, a -> prices.get(a).common());
    for (Commodity commodity : Fares.byOrigin(problem)) {
      parts.add(
          context.shouldStop()
              ? Double.NaN
              : (named.contains(commodity.name())
                      ? new Fares(problem, a -> prices.get(a).paidBy(commodity.name()))
                      : common)
                  .of(commodity));
    }
    return parts.build().toArray();
  }
}
