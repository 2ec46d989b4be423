package dev.crease.console;

import dev.crease.api.InputException;
import dev.crease.internal.broker.Session;
import dev.crease.internal.cli.Arguments;
import dev.crease.internal.cli.Terminal;
import dev.crease.internal.cli.Verb;
import dev.crease.internal.cli.Verbs;
import java.util.List;
import org.apache.felix.service.command.CommandSession;

/**
 * One use of a command.
 *
 * @param answers the results that were given as arguments, from variables
 */
record Call(
    Verb verb,
    List<String> words,
    List<Answer> answers,
    Session session,
    Terminal terminal,
    Verbs verbs,
    CommandSession gogo) {

  Arguments arguments() {
    return Arguments.parse(verb, words, session.catalogue(), terminal.directory());
  }

  /** The operands, of which there must be at least one. */
  List<String> operands() {
    List<String> operands = arguments().operands();
    if (operands.isEmpty()) {
      throw new InputException("usage: " + Commands.PREFIX + verb.name() + " " + verb.operands());
    }
    return operands;
  }
}
