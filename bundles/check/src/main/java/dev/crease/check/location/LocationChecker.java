package dev.crease.check.location;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.problem.location.LocationProblem;
import org.osgi.service.component.annotations.Component;

/** The checker of location results. It needs no framework. */
@Component(service = Checker.class)
public final class LocationChecker implements Checker<LocationProblem> {
  public LocationChecker() {}

  @Override
  public String id() {
    return "location";
  }

  @Override
  public Class<LocationProblem> problemType() {
    return LocationProblem.class;
  }

  @Override
  public Check check(LocationProblem problem, Result result, SolveContext context) {
    Check.Builder check = Check.builder();
    try {
      new Audit(problem, result, context, check).run();
    } catch (Data.Mismatch e) {
      check.fault("this is no result of a location problem: " + e.getMessage());
    }
    return check.build();
  }
}
