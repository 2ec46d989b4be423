package dev.crease.provider.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.ProblemProvider;
import dev.crease.internal.formats.CsvTable;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.flow.FlowProblem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Reads {@code ARCS.csv DEMANDS.csv [NODES.csv]}. It needs no framework. */
@Component(service = ProblemProvider.class)
public final class TariffProvider implements ProblemProvider {
  private static final Set<String> TABLES = Set.of("csv", "tsv");
  private static final Pattern ENDS = Pattern.compile("(?im)(^|\\W)from\\W{1,4}to(\\W|$)");
  private static final int GLANCE = 4096;

  public TariffProvider() {}

  @Override
  public String id() {
    return "tariffs";
  }

  @Override
  public Class<FlowProblem> problemType() {
    return FlowProblem.class;
  }

  @Override
  public String reads() {
    return "ARCS.csv DEMANDS.csv [NODES.csv]: arcs with tariffs, what is to cross them, and coordinates";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(NodeFile.NODES, Texts.ENCODING, CsvTable.DECIMAL);
  }

  @Override
  public Fit fit(List<Input> inputs, Options options) {
    boolean isPair =
        inputs.size() > 1
            && TABLES.contains(inputs.get(1).ending())
            && (TABLES.contains(inputs.get(0).ending())
                || List.of("txt", "").contains(inputs.get(0).ending()));
    return isPair || (!inputs.isEmpty() && hasEnds(inputs.get(0)))
        ? Fit.takes()
        : Fit.declines("it takes two CSV files, the arcs and the demands");
  }

  @Override
  public FlowProblem read(List<Input> inputs, Options options, Consumer<String> notes) {
    if (inputs.size() < 2 || inputs.size() > 3) {
      throw InputException.in(
          inputs.get(0),
          "a flow problem is a file of arcs, one of demands, and perhaps one of coordinates");
    }
    ArcTable arcs = new ArcTable(inputs.get(0), options, notes);
    DemandTable demands = new DemandTable(inputs.get(1), options, notes);
    FlowProblem.Builder problem = FlowProblem.builder();
    arcs.addTo(problem, demands.commodities());
    demands.addTo(problem, arcs.nodes());
    NodeFile.addTo(problem, arcs.nodes(), inputs, options, notes);
    return problem.build();
  }

  /** Whether a table has the columns of arcs. A pipe is left alone, as it can be read only once. */
  private static boolean hasEnds(Input input) {
    if (!(TABLES.contains(input.ending()) || input.ending().equals("txt"))
        || !input.path().map(Files::isRegularFile).orElse(true)) {
      return false;
    }
    try (InputStream in = input.open()) {
      String start = new String(in.readNBytes(GLANCE), UTF_8).replace("\0", "");
      return ENDS.matcher(start.lines().findFirst().orElse("")).find();
    } catch (IOException e) {
      return false; // Whoever takes the file says what is wrong with it.
    }
  }
}
