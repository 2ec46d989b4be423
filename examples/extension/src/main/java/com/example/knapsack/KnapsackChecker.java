package com.example.knapsack;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import org.osgi.service.component.annotations.Component;

/** Verifies the load from the problem alone, and says that the bound rests on the solver. */
@Component
public final class KnapsackChecker implements Checker<Knapsack> {
  @Override
  public String id() {
    return "knapsack";
  }

  @Override
  public Class<Knapsack> problemType() {
    return Knapsack.class;
  }

  @Override
  public Check check(Knapsack problem, Result result, SolveContext context) {
    Check.Builder check = Check.builder();
    if (result.status() == Status.LIMIT && result.values().isEmpty()) {
      return check.build();
    }
    if (result.status() == Status.INFEASIBLE || result.status() == Status.UNBOUNDED) {
      return check.fault("a knapsack problem always has an optimum").build();
    }
    double value = 0;
    double weight = 0;
    for (Knapsack.Item item : problem.items()) {
      double count = result.values().getOrDefault(item.name(), Double.NaN);
      if (count != 0 && count != 1) {
        return check.fault(item.name() + " is neither packed nor left").build();
      }
      value += count * item.value();
      weight += count * item.weight();
    }
    if (weight > problem.capacity()) {
      return check.violation(weight - problem.capacity()).fault("the load is too heavy").build();
    }
    if (value != result.objective().orElse(Double.NaN)) {
      return check.fault("the load is worth " + value + ", which is not the objective").build();
    }
    return check.verified("the load fits, and is worth the objective").trusted("the bound").build();
  }
}
