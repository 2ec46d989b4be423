package dev.crease.console;

import dev.crease.api.InputException;
import dev.crease.internal.cli.Help;
import dev.crease.internal.cli.Verb;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import java.util.List;
import java.util.Objects;

/** {@code crease:help}: our commands from their verbs, and Gogo's by asking Gogo. */
final class HelpCommand {
  private static final String TIPS =
      """

      A result can be kept:  r = solve towns.csv;  then  $r objective  or  $r value x
      Bundles: lb, start, stop, inspect, headers.  Files: cd, ls, cat, grep, echo, > FILE.
      "help COMMAND" explains one, "felix:help" lists them all, and Tab completes.
      """;

  private final Commands commands;

  HelpCommand(Commands commands) {
    this.commands = commands;
  }

  static Outcome explain(Verb verb, Call call) {
    call.terminal().print(Help.of(Commands.PREFIX, verb, List.of(), call.session().catalogue()));
    return Outcome.OK;
  }

  Outcome run(Call call) {
    if (call.words().isEmpty()) {
      String verbs = Help.verbs(Commands.PREFIX, commands.verbs());
      call.terminal().print("Commands, whose \"crease:\" may be left out:\n" + verbs + TIPS);
      return Outcome.OK;
    }
    String name = call.words().get(0);
    return commands
        .verb(name)
        .map(verb -> explain(verb, call))
        .orElseGet(() -> askGogo(name, call));
  }

  private Outcome askGogo(String name, Call call) {
    if (!name.matches("[\\w:]+")
        || Interpreter.commandNames(call.gogo()).stream()
            .noneMatch(known -> known.equals(name) || known.endsWith(":" + name))) {
      List<String> ours = commands.verbs().stream().map(Verb::name).toList();
      throw new InputException("unknown command " + Texts.quote(name) + Spelling.hint(name, ours));
    }
    String plain = name.replaceFirst("^gogo:", "");
    String request = FileCommands.NAMES.contains(plain) ? plain + " --help" : "felix:help " + name;
    try {
      call.terminal().print(Objects.toString(call.gogo().execute(request), ""));
    } catch (Exception e) {
      throw new InputException("there is no help on " + name);
    }
    return Outcome.OK;
  }
}
