package dev.crease.internal.cli;

import dev.crease.api.Option;
import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.broker.Live;
import dev.crease.internal.broker.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Help, made from what the verbs and the live extensions declare. */
public final class Help {
  private Help() {}

  /** A line for each verb; {@code prefix} is what users type before its name. */
  public static String verbs(String prefix, Collection<Verb> verbs) {
    TextTable table = new TextTable();
    verbs.forEach(verb -> table.add(prefix + verb.name(), verb.purpose()));
    return table.toString().indent(2);
  }

  /** All about one verb, with {@code more} options beside its own. */
  public static String of(String prefix, Verb verb, List<Option<?>> more, Catalogue catalogue) {
    List<Option<?>> own = new ArrayList<>(verb.options());
    own.addAll(more);
    String usage = prefix + verb.name() + " " + verb.operands();
    StringBuilder text =
        new StringBuilder("Usage: " + usage.strip() + (own.isEmpty() ? "" : " [options]"));
    text.append("\n  ").append(verb.purpose()).append('\n');
    if (!own.isEmpty()) {
      text.append("\nOptions (defaults in brackets):\n").append(options(own));
    }
    for (Role role : verb.takesProblem() ? List.of(Role.values()) : List.<Role>of()) {
      for (Live extension : catalogue.serving(role)) {
        if (role == Role.PROVIDER) {
          text.append(
              "\n"
                  + extension.id()
                  + " reads "
                  + extension.about()
                  + "\n"
                  + options(extension.options()));
        } else if (!extension.options().isEmpty()) {
          text.append(
              "\nThe " + role + " " + extension.id() + ":\n" + options(extension.options()));
        }
      }
    }
    return text.toString();
  }

  static String options(List<Option<?>> options) {
    TextTable table = new TextTable();
    options.forEach(option -> table.add(option + " " + option.argument(), option.help()));
    return table.toString().indent(2);
  }

  static String wrap(String sentence) {
    return sentence.replaceAll("(.{1,76})(?: +|$)", "$1\n");
  }
}
