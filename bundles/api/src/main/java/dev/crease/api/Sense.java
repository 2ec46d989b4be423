package dev.crease.api;

/** The direction of an objective. */
public enum Sense {
  MINIMISE,
  MAXIMISE,
  /** No objective: a system of equations or a complementarity problem. */
  SATISFY
}
