package dev.crease.provider.location;

import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.ProblemProvider;
import dev.crease.geometry.GeometryKernel;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.regions.AnswerOptions;
import dev.crease.internal.regions.GeoJson;
import dev.crease.problem.location.LocationProblem;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Reads {@code DEMAND [FORBIDDEN...]}. It needs no framework: hand it a kernel and call it. */
@Component(service = ProblemProvider.class)
public final class LocationProvider implements ProblemProvider {
  private static final Set<String> DEMAND_ENDINGS =
      Set.of("csv", "tsv", "txt", "geojson", "json", "");
  private static final Set<String> REGION_ENDINGS = Set.of("geojson", "json", "wkt", "txt", "");

  private final GeometryKernel kernel;

  @Activate
  public LocationProvider(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) GeometryKernel kernel) {
    this.kernel = kernel;
  }

  @Override
  public String id() {
    return "location";
  }

  @Override
  public Class<LocationProblem> problemType() {
    return LocationProblem.class;
  }

  @Override
  public String reads() {
    return "DEMAND [FORBIDDEN...]: points in CSV or GeoJSON, then polygons in GeoJSON or WKT";
  }

  @Override
  public List<Option<?>> options() {
    return LocationOptions.ALL;
  }

  /** These endings are common ones, so a provider that knows the files better should win. */
  @Override
  public Fit fit(List<Input> inputs, Options options) {
    if (inputs.isEmpty() || !DEMAND_ENDINGS.contains(inputs.get(0).ending())) {
      return Fit.declines("the first file must be the demand, in CSV or GeoJSON");
    }
    return inputs.stream()
        .skip(1)
        .filter(input -> !REGION_ENDINGS.contains(input.ending()))
        .findFirst()
        .map(input -> Fit.declines("regions come in GeoJSON or WKT, and " + input + " is neither"))
        .orElse(Fit.takes(-1));
  }

  @Override
  public LocationProblem read(List<Input> inputs, Options options, Consumer<String> notes) {
    Input demandFile = inputs.get(0);
    String text = Texts.read(demandFile, options, notes);
    DemandFile demand =
        GeoJson.isFormatOf(demandFile, text)
            ? GeoJsonDemand.read(demandFile, text, options, notes)
            : CsvDemand.read(demandFile, text, options, notes);
    LocationProblem.Builder problem =
        LocationProblem.builder(demand.demand())
            .degrees(demand.inDegrees())
            .distance(options.get(AnswerOptions.DISTANCE))
            .objective(options.get(LocationOptions.OBJECTIVE));
    AnswerOptions.apply(options, notes, problem::best);
    RegionFiles regions = new RegionFiles(kernel, demand, options, notes);
    problem.forbidden(regions.read(inputs.subList(1, inputs.size())));
    if (options.has(LocationOptions.WITHIN)) {
      problem.within(
          regions.read(options.all(LocationOptions.WITHIN).stream().map(Input::of).toList()));
    }
    return problem.build();
  }
}
