package dev.crease.check.flow;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.FlowResults;
import dev.crease.problem.flow.FlowProblem;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Checks the result of a flow problem. It needs no framework. */
@Component(service = Checker.class)
public final class FlowChecker implements Checker<FlowProblem> {
  public FlowChecker() {}

  @Override
  public String id() {
    return "flow";
  }

  @Override
  public Class<FlowProblem> problemType() {
    return FlowProblem.class;
  }

  @Override
  public Check check(FlowProblem problem, Result result, SolveContext context) {
    Check.Builder check = Check.builder();
    try {
      Optional<List<ArcFlow>> flows = FlowResults.flows(problem, result);
      FlowAudit audit = new FlowAudit(problem, context.options(), check);
      flows.ifPresent(arcs -> audit.audit(arcs, result));
      if (flows.isEmpty()
          && (result.status().claimsPoint()
              || result.status() == Status.UNBOUNDED
              || result.objective().isPresent())) {
        check.fault("the result has no flows");
      }
      if (result.status() == Status.LOCALLY_OPTIMAL) {
        check.trusted("no nearby flows are cheaper");
      }
      if (check.build().passed()) {
        switch (result.status()) {
          case INFEASIBLE -> new ShortageAudit(problem, check).audit(result);
          case UNBOUNDED -> audit.auditRay(FlowResults.ray(problem, result));
          default -> new BoundAudit(problem, context, check).audit(result, flows.orElse(List.of()));
        }
      }
    } catch (Data.Mismatch e) {
      check.fault("the result does not fit this network: " + e.getMessage());
    }
    return check.build();
  }
}
