package dev.crease.provider.ampl;

import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.ProblemProvider;
import dev.crease.geometry.GeometryKernel;
import dev.crease.internal.formats.Parameters;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.regions.AnswerOptions;
import dev.crease.problem.model.Model;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Reads {@code MODEL.mod [DATA.dat...]}. It needs no framework: hand it a kernel and call it. */
@Component(service = ProblemProvider.class)
public final class AmplProvider implements ProblemProvider {
  private final GeometryKernel kernel;

  @Activate
  public AmplProvider(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) GeometryKernel kernel) {
    this.kernel = kernel;
  }

  @Override
  public String id() {
    return "ampl";
  }

  @Override
  public Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public String reads() {
    return "MODEL.mod [DATA.dat...]: a model in a subset of AMPL";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Parameters.OPTION,
        AnswerOptions.BEST,
        AnswerOptions.APART,
        AnswerOptions.DISTANCE,
        Texts.ENCODING);
  }

  @Override
  public Fit fit(List<Input> inputs, Options options) {
    return inputs.stream().anyMatch(input -> isModel(input) || isData(input))
        ? Fit.takes()
        : Fit.declines("no file ends in .mod");
  }

  @Override
  public Model read(List<Input> inputs, Options options, Consumer<String> notes) {
    for (Input input : inputs) {
      if (!isModel(input) && !isData(input)) {
        throw InputException.in(
            input, "a model's files end in .mod or .dat; it names its regions with file(\"...\")");
      }
    }
    List<Input> models = inputs.stream().filter(AmplProvider::isModel).toList();
    if (models.isEmpty()) {
      throw InputException.in(inputs.get(0), "this is data; name its .mod file too");
    }
    Script script = new Script(new Regions(kernel, options, notes), notes);
    try {
      for (Input input :
          Stream.concat(models.stream(), inputs.stream().filter(AmplProvider::isData)).toList()) {
        new StatementParser(
                new Scanner(new Source(input, Texts.read(input, options, notes))), script)
            .parseFile(isData(input));
      }
      return finish(
          script.run(models.get(0), options.all(Parameters.OPTION)), models.get(0), options, notes);
    } catch (StackOverflowError e) {
      throw InputException.in(
          models.get(0), "its definitions nest too deeply for this thread's stack");
    }
  }

  private static Model finish(
      Model.Builder model, Input input, Options options, Consumer<String> notes) {
    AnswerOptions.apply(
        options,
        notes,
        (answers, apart) -> model.best(answers, apart, options.get(AnswerOptions.DISTANCE)));
    try {
      return model.build();
    } catch (IllegalArgumentException e) {
      throw InputException.in(input, String.valueOf(e.getMessage()));
    }
  }

  private static boolean isModel(Input input) {
    return input.ending().equals("mod");
  }

  private static boolean isData(Input input) {
    return input.ending().equals("dat");
  }
}
