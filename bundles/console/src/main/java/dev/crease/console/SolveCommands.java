package dev.crease.console;

import dev.crease.api.Check;
import dev.crease.api.CommonOptions;
import dev.crease.api.Data;
import dev.crease.api.InputException;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.broker.Live;
import dev.crease.internal.broker.Role;
import dev.crease.internal.broker.Route;
import dev.crease.internal.broker.Session;
import dev.crease.internal.cli.Arguments;
import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.ProgressLine;
import dev.crease.internal.cli.Task;
import dev.crease.internal.cli.TextTable;
import dev.crease.internal.cli.Verb;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.ResultFormat;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The command line's verbs, and the commands that keep and compare problems. */
final class SolveCommands {
  private static final Verb LOAD =
      new Verb(
          "load",
          "NAME FILE...",
          "keep a problem and its options under a name; alone, list those kept",
          Verb.withCommon(),
          true);

  private static final Verb COMPARE =
      new Verb(
          "compare",
          "FILE...",
          "solve with every solver and version that takes the problem",
          Verb.withCommon(Verb.JSON),
          true);

  private final Map<String, Task> loaded;

  SolveCommands(Map<String, Task> loaded) {
    this.loaded = loaded;
  }

  void addTo(Commands commands) {
    commands.add(
        Verb.SOLVE,
        call -> Outcome.of(call.verbs().solve(call.verbs().task(call.arguments()), started -> {})));
    commands.add(
        Verb.CHECK,
        call ->
            Outcome.of(
                call.verbs()
                    .check(
                        call.arguments(),
                        call.answers().stream().findFirst().map(Answer::result))));
    commands.add(Verb.EXPLAIN, call -> Outcome.of(call.verbs().explain(call.arguments())));
    commands.add(Verb.SOLVERS, call -> Outcome.of(call.verbs().solvers(call.arguments())));
    commands.add(LOAD, this::load);
    commands.add(COMPARE, SolveCommands::compare);
  }

  private Outcome load(Call call) {
    Arguments arguments = call.arguments();
    List<String> operands = arguments.operands();
    if (operands.isEmpty()) {
      TextTable table = new TextTable();
      loaded.forEach((name, task) -> table.add(name, task.problem().describe()));
      call.terminal().print(loaded.isEmpty() ? "No problem is loaded." : table.toString());
      return Outcome.OK;
    }
    String name = operands.get(0);
    if (operands.size() == 1 || !name.matches("\\p{L}[\\p{L}\\d_-]*")) {
      throw new InputException(
          "usage: crease:load NAME FILE... [options], where NAME is a word without dots");
    }
    Task task =
        call.verbs().task(new Arguments(operands.subList(1, operands.size()), arguments.options()));
    loaded.put(name, task);
    call.terminal().note(name + " is " + task.problem().describe());
    return new Outcome(Exit.OK, name);
  }

  /**
   * One after another, so that the times can be compared. A bad answer is a finding, not a fault.
   */
  private static Outcome compare(Call call) {
    Task task = call.verbs().task(call.arguments());
    Session session = call.session();
    List<Live> solvers =
        session.catalogue().enabled(Role.SOLVER).stream()
            .filter(
                solver ->
                    task.options()
                        .find(CommonOptions.SOLVER)
                        .map(name -> Catalogue.isNamed(solver, name))
                        .orElse(true))
            .toList();
    List<Live> takers =
        session.routes(task.problem(), solvers, task.options()).stream()
            .filter(Route::isOpen)
            .map(Route::last)
            .distinct()
            .toList();
    if (takers.isEmpty()) {
      throw new InputException("no live solver takes this problem; crease:explain says why");
    }
    List<Result> results = new ArrayList<>();
    for (Iterator<Live> each = takers.iterator(); each.hasNext() && !Thread.interrupted(); ) {
      SolveContext context = SolveContext.start(task.options());
      List<Live> solver = List.of(each.next());
      results.add(
          call.verbs()
              .withProgress(
                  () -> ProgressLine.describe(context),
                  () -> session.solve(task.problem(), solver, context)));
    }
    Thread.interrupted();
    if (task.options().get(Verb.JSON)) {
      call.terminal().printJson(Data.list(results, ResultFormat::write));
    } else {
      call.terminal().print(sideBySide(results));
    }
    return new Outcome(Exit.OK, results.stream().map(Answer::new).toList());
  }

  private static String sideBySide(List<Result> results) {
    TextTable table =
        new TextTable().add("SOLVER", "STATUS", "OBJECTIVE", "BOUND", "SECONDS", "CHECK");
    StringBuilder remarks = new StringBuilder();
    for (Result result : results) {
      String solver = result.solver().map(Object::toString).orElse("");
      boolean passed = result.check().map(Check::passed).orElse(false);
      table.add(
          solver,
          result.status().label(),
          figure(result.objective()),
          figure(result.bound()),
          Numbers.rounded(result.seconds(), 2),
          passed ? "passed" : "FAILED");
      result.message().ifPresent(message -> remarks.append(solver + ": " + message + "\n"));
      result
          .check()
          .ifPresent(
              check ->
                  check.faults().forEach(fault -> remarks.append(solver + ": " + fault + "\n")));
    }
    return table + remarks.toString();
  }

  private static String figure(OptionalDouble value) {
    return value.isPresent() ? Numbers.grouped(value.getAsDouble(), 11) : "-";
  }
}
