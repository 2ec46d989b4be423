package dev.crease.check.complementarity;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.problem.complementarity.AffineMap;
import dev.crease.problem.complementarity.PiecewiseAffineMap;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Checks that a point is a zero of a piecewise-affine map. */
@Component(service = Checker.class)
public final class MapChecker implements Checker<PiecewiseAffineMap> {
  public MapChecker() {}

  @Override
  public String id() {
    return "piecewise-affine";
  }

  @Override
  public Class<PiecewiseAffineMap> problemType() {
    return PiecewiseAffineMap.class;
  }

  @Override
  public Check check(PiecewiseAffineMap map, Result result, SolveContext context) {
    return Residuals.check(
        result,
        map.dimension(),
        (x, check) -> {
          AffineMap piece = map.cellAt(List.of(x)).map();
          Residuals.judge(
              Residuals.largest(piece.at(x)),
              Residuals.largest(piece.at(new double[x.length])),
              "the map is zero at the point",
              check);
        },
        check -> check.fault("nothing can show that a map given by an oracle has no zero"));
  }
}
