package dev.crease.problem.flow;

import org.osgi.annotation.versioning.ProviderType;

/** What an arc costs, given what it carries. */
@ProviderType
public sealed interface ArcCost permits StepTariff, CostFormula, TravelTime {
  /** A load sits on a breakpoint, or within the capacity, if it does so to this relative error. */
  double TOLERANCE = 1e-7;

  /** The greatest load, which may be infinite. */
  double capacity();
}
