package dev.crease.provider.matrix;

import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.ProblemProvider;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.model.Model;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/** Reads a linear or quadratic program in MPS, fixed or free. It needs no framework. */
@Component(service = ProblemProvider.class)
public final class MpsProvider implements ProblemProvider {
  public MpsProvider() {}

  @Override
  public String id() {
    return "mps";
  }

  @Override
  public Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public String reads() {
    return "FILE.mps or FILE.qps: a linear or quadratic program, fixed or free";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Texts.ENCODING);
  }

  @Override
  public Fit fit(List<Input> inputs, Options options) {
    return inputs.size() == 1 && Set.of("mps", "qps").contains(inputs.get(0).ending())
        ? Fit.takes()
        : Fit.declines("it reads one file, ending in .mps or .qps");
  }

  /**
   * Only blank names and names with spaces need the fixed columns, and those never read as a valid
   * free file. If both readings fail, the one that got further knows the fault.
   */
  @Override
  public Model read(List<Input> inputs, Options options, Consumer<String> notes) {
    String text = Texts.read(inputs.get(0), options, notes);
    Cards free = new Cards(inputs.get(0), text, false);
    try {
      return new MpsReader(free).read(notes);
    } catch (InputException asFree) {
      Cards fixed = new Cards(inputs.get(0), text, true);
      try {
        return new MpsReader(fixed).read(notes);
      } catch (InputException asFixed) {
        throw fixed.line() > free.line() ? asFixed : asFree;
      }
    }
  }
}
