package dev.crease.render.flow;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.TravelTime;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** A TNTP flow file. Its cost is that of one trip, or under a tariff the mean cost of a unit. */
@Component(service = Renderer.class)
public final class FlowTntp extends FlowRenderer {
  public FlowTntp() {
    super("tntp");
  }

  @Override
  public void render(FlowProblem problem, Result result, Options options, Writer out)
      throws IOException {
    out.write("From\tTo\tVolume\tCost\n");
    List<ArcFlow> flows = flowsOf(problem, result);
    for (int a = 0; a < flows.size(); a++) {
      Arc arc = problem.arcs().get(a);
      double load = flows.get(a).load();
      double cost =
          arc.cost() instanceof TravelTime road
              ? road.timeAt(load)
              : load > 0 ? flows.get(a).cost() / load : 0;
      out.write(
          String.join(
                  "\t",
                  word(arc.from()),
                  word(arc.to()),
                  Numbers.exact(load),
                  Double.isFinite(cost) ? Numbers.exact(cost) : "inf")
              + "\n");
    }
  }

  /** A name as one word, which no spreadsheet takes for a formula. */
  private static String word(String name) {
    return Texts.printable(name).replaceAll("[\\s\\p{Z}]", "_").replaceFirst("^(?=[=+@\"-])", "'");
  }
}
