package dev.crease.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.Extension;
import dev.crease.check.complementarity.ComplementarityChecker;
import dev.crease.check.complementarity.MapChecker;
import dev.crease.check.complementarity.OperatorChecker;
import dev.crease.check.flow.FlowChecker;
import dev.crease.check.location.LocationChecker;
import dev.crease.check.model.ModelChecker;
import dev.crease.check.model.SemiInfiniteChecker;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.internal.linear.SimplexService;
import dev.crease.linear.LinearSolver;
import dev.crease.provider.ampl.AmplProvider;
import dev.crease.provider.location.LocationProvider;
import dev.crease.provider.matrix.ComplementarityProvider;
import dev.crease.provider.matrix.MpsProvider;
import dev.crease.provider.network.TariffProvider;
import dev.crease.provider.network.TntpProvider;
import dev.crease.provider.nl.NlProvider;
import dev.crease.provider.nl.SolWriter;
import dev.crease.reformulation.FunctionsToContinuum;
import dev.crease.reformulation.ToContinuumProgram;
import dev.crease.reformulation.ToNonlinearProgram;
import dev.crease.reformulation.ToPiecewiseProgram;
import dev.crease.reformulation.ToRestrictedProgram;
import dev.crease.reformulation.equation.BoxesToEquation;
import dev.crease.reformulation.equation.ModelToEquation;
import dev.crease.reformulation.equation.OperatorToMap;
import dev.crease.render.ValuesCsv;
import dev.crease.render.complementarity.ComplementarityPicture;
import dev.crease.render.flow.FlowCsv;
import dev.crease.render.flow.FlowPicture;
import dev.crease.render.flow.FlowSummary;
import dev.crease.render.flow.FlowTntp;
import dev.crease.render.location.LocationCsv;
import dev.crease.render.location.LocationGeoJson;
import dev.crease.render.location.LocationMap;
import dev.crease.render.location.LocationSummary;
import dev.crease.render.model.ModelGeoJson;
import dev.crease.render.model.ModelPicture;
import dev.crease.render.model.ModelSummary;
import dev.crease.solver.age.AgeMapSolver;
import dev.crease.solver.age.AgeSolver;
import dev.crease.solver.dc.DcSolver;
import dev.crease.solver.dca.DcaSolver;
import dev.crease.solver.entropic.EntropicSolver;
import dev.crease.solver.flow.FlowSolver;
import dev.crease.solver.pwl.PwlSolver;
import dev.crease.solver.restricted.RestrictedSolver;
import dev.crease.solver.restricted.model.RestrictedModelSolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;

/** The components that Felix would wire. A test holds this list to the distribution's. */
final class BuiltIns {
  static final String VERSION = version();

  private BuiltIns() {}

  static Stream<Extension> all() {
    GeometryKernel kernel = new JtsKernel();
    LinearSolver linear = new SimplexService();
    DcaSolver dca = new DcaSolver();
    return Stream.of(
        new LocationProvider(kernel),
        new AmplProvider(kernel),
        new MpsProvider(),
        new ComplementarityProvider(),
        new NlProvider(),
        new TariffProvider(),
        new TntpProvider(),
        new ToPiecewiseProgram(),
        new ToRestrictedProgram(),
        new ToNonlinearProgram(),
        new ToContinuumProgram(),
        new FunctionsToContinuum(),
        new ModelToEquation(),
        new BoxesToEquation(),
        new OperatorToMap(),
        new RestrictedSolver(kernel),
        new RestrictedModelSolver(kernel, linear),
        new PwlSolver(),
        new AgeSolver(),
        new AgeMapSolver(),
        new FlowSolver(),
        new DcSolver(dca),
        dca,
        new EntropicSolver(),
        new LocationChecker(),
        new ModelChecker(linear),
        new ComplementarityChecker(),
        new OperatorChecker(),
        new MapChecker(),
        new FlowChecker(),
        new SemiInfiniteChecker(linear),
        new ValuesCsv(),
        new LocationSummary(),
        new LocationMap(),
        new LocationCsv(),
        new LocationGeoJson(),
        new ModelSummary(),
        new ModelPicture(kernel),
        new ModelGeoJson(),
        new SolWriter(),
        new ComplementarityPicture(),
        new FlowSummary(),
        new FlowPicture(),
        new FlowCsv(),
        new FlowTntp());
  }

  private static String version() {
    try (InputStream text = BuiltIns.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(text).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
