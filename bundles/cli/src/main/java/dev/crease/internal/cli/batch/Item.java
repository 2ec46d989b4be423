package dev.crease.internal.cli.batch;

import dev.crease.api.Data;
import dev.crease.api.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One problem of a batch.
 *
 * @param cells what its row of the table says, by column
 * @param key a digest of its name, a dash, and a digest of its files and options
 */
record Item(String name, Map<String, Data> cells, List<Path> files, Options options, String key) {
  static final String KEY_PATTERN = "[0-9a-f]{12}-[0-9a-f]{12}";

  /** The part of a key that stays when the item's files change. */
  static String identity(String key) {
    return key.substring(0, key.indexOf('-'));
  }
}
