package dev.crease.internal.cli.batch;

import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.cli.Exit;
import java.util.Optional;

/** How an item ended: with a result, or else with an error. */
record Entry(Item item, Optional<Result> result, String error) {
  static final String ERROR = "error";

  /** An answer that nothing has checked counts as none. */
  String status() {
    return result
        .map(found -> (Exit.of(found) == Exit.FAILED ? Status.FAILED : found.status()).label())
        .orElse(ERROR);
  }
}
