package com.example.knapsack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.ProblemProvider;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Reads {@code .items} files: a name, a value and a weight on each line. */
@Component
public final class KnapsackProvider implements ProblemProvider {
  private static final Option<Integer> CAPACITY =
      Option.integer("capacity", "C", "the most that the knapsack holds", 0, Integer.MAX_VALUE);

  private static final Pattern ITEM = Pattern.compile("(\\S+)\\s+(\\d{1,9})\\s+([1-9]\\d{0,8})");

  @Override
  public String id() {
    return "knapsack";
  }

  @Override
  public Class<? extends Problem> problemType() {
    return Knapsack.class;
  }

  @Override
  public String reads() {
    return "FILE.items: a name, a value and a weight on each line";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CAPACITY);
  }

  @Override
  public Fit fit(List<Input> inputs, Options options) {
    return inputs.size() == 1 && inputs.get(0).ending().equals("items")
        ? Fit.takes()
        : Fit.declines("it reads one .items file");
  }

  @Override
  public Problem read(List<Input> inputs, Options options, Consumer<String> notes) {
    Input input = inputs.get(0);
    List<String> lines = new String(input.bytes(), UTF_8).lines().map(String::strip).toList();
    Map<String, Knapsack.Item> items = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isEmpty() || lines.get(i).startsWith("#")) {
        continue;
      }
      Matcher words = ITEM.matcher(lines.get(i));
      if (!words.matches()) {
        throw InputException.at(
            input, i + 1, "a name, a whole value and a positive whole weight are expected");
      }
      Knapsack.Item item =
          new Knapsack.Item(
              words.group(1), Long.parseLong(words.group(2)), Long.parseLong(words.group(3)));
      if (items.put(item.name(), item) != null) {
        throw InputException.at(input, i + 1, item.name() + " is listed twice");
      }
    }
    return new Knapsack(List.copyOf(items.values()), options.get(CAPACITY));
  }
}
