package dev.crease.internal.cli.batch;

import dev.crease.api.Data;
import dev.crease.internal.formats.JsonOutput;
import dev.crease.internal.formats.ResultFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Each line is a result as {@code --json} gives it, between the members {@code item} and {@code
 * key}.
 */
final class JsonLines implements Lines {
  private static final String START = "{\"item\": ";
  private static final Pattern LINE =
      Pattern.compile(
          Pattern.quote(START)
              + "\"(?:[^\"\\\\]++|\\\\.)*+\", \"status\": \"(?<status>[a-z-]+)\".*\"key\": \"(?<key>"
              + Item.KEY_PATTERN
              + ")\"}",
          Pattern.DOTALL);

  @Override
  public Pattern pattern() {
    return LINE;
  }

  @Override
  public boolean adoptHeader(String line) {
    return false;
  }

  @Override
  public Optional<String> text(List<Entry> entries, boolean areLast) {
    return Optional.of(entries.stream().map(JsonLines::line).collect(Collectors.joining()));
  }

  @Override
  public boolean couldBegin(String text) {
    return text.startsWith(START) || START.startsWith(text);
  }

  private static String line(Entry entry) {
    Map<String, Data> members = new LinkedHashMap<>();
    members.put("item", Data.of(entry.item().name()));
    members.put("status", Data.of(entry.status()));
    if (!entry.item().cells().isEmpty()) {
      members.put("row", new Data.Members(entry.item().cells()));
    }
    entry
        .result()
        .map(ResultFormat::write)
        .orElse(Data.object().with("message", entry.error()))
        .asMap()
        .forEach(members::putIfAbsent);
    members.remove("key");
    members.put("key", Data.of(entry.item().key()));
    return JsonOutput.line(new Data.Members(members));
  }
}
