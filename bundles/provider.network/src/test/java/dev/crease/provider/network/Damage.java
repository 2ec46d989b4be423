package dev.crease.provider.network;

import java.util.Random;

/** Spoils a text in a few places. */
final class Damage {
  private Damage() {}

  static String to(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() - 3);
      int at = random.nextInt(damaged.length());
      damaged.replace(at, at + random.nextInt(3), text.substring(from, from + random.nextInt(4)));
    }
    return damaged.toString();
  }
}
