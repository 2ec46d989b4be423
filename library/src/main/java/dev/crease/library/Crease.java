package dev.crease.library;

import dev.crease.api.Broker;
import dev.crease.api.Check;
import dev.crease.api.Extension;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.broker.Live;
import dev.crease.internal.broker.Session;
import dev.crease.internal.formats.JsonOutput;
import dev.crease.internal.formats.ResultFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads, solves, checks and renders problems, as the {@code crease} command does. It is immutable,
 * and one serves any number of threads.
 *
 * <pre>{@code
 * Crease crease = new Crease();
 * Result result = crease.solve(crease.read(Path.of("plan.mod"), Path.of("plan.dat")));
 * }</pre>
 */
public final class Crease implements Broker {
  private final Session session;

  /** With every reader, solver, checker and renderer of the distribution. */
  public Crease() {
    this(
        BuiltIns.all()
            .flatMap(
                each ->
                    Live.inEachRole(
                        each, new Live.Source("dev.crease.library", BuiltIns.VERSION, 0)))
            .toList());
  }

  private Crease(List<Live> extensions) {
    session = new Session(new Catalogue(extensions, Set.of()), () -> {});
  }

  /**
   * A copy with one more solver or other extension, which takes the place of any of its role and
   * id.
   */
  public Crease with(Extension extension) {
    List<Live> all = session.catalogue().all();
    Live.Source source =
        new Live.Source(extension.getClass().getName(), BuiltIns.VERSION, all.size());
    return new Crease(Stream.concat(all.stream(), Live.inEachRole(extension, source)).toList());
  }

  /**
   * Reads files as one problem, with no options, and drops the reader's notes.
   *
   * @throws InputException if no reader takes the files, or they are at fault
   */
  public Problem read(Path... files) {
    return read(Stream.of(files).map(Input::of).toList(), Options.none(), note -> {});
  }

  @Override
  public Problem read(List<Input> inputs, Options options, Consumer<String> notes) {
    if (inputs.isEmpty()) {
      throw new InputException("no file is named");
    }
    return session.read(inputs, options, notes);
  }

  /** Solves with no options, and checks the answer. */
  public Result solve(Problem problem) {
    return solve(problem, SolveContext.start(Options.none()));
  }

  @Override
  public Result solve(Problem problem, SolveContext context) {
    return session.solve(problem, context);
  }

  @Override
  public Check check(Problem problem, Result result, SolveContext context) {
    return session.check(problem, result, context);
  }

  /**
   * The result as the text of a file.
   *
   * @param format the file's ending, such as {@code json}, {@code svg} or {@code csv}
   * @throws InputException if this problem cannot be written so
   */
  public String render(String format, Problem problem, Result result) {
    return format.equals("json")
        ? JsonOutput.of(ResultFormat.write(result))
        : session
            .render(format, problem, result, Options.none())
            .orElseThrow(() -> new InputException("this problem has no " + format + " form"));
  }
}
