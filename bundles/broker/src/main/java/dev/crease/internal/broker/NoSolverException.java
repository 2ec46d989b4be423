package dev.crease.internal.broker;

import dev.crease.api.InputException;

/** No live solver takes the problem. That may change when a bundle is deployed or enabled. */
public final class NoSolverException extends InputException {
  NoSolverException(String message) {
    super(message);
  }
}
