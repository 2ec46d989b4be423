package dev.crease.problem.location;

/** How the weighted distances make up the cost of a site. */
public enum Objective {
  /** Their sum: the median, or Weber, problem. */
  SUM,
  /** The greatest: the centre problem. */
  MAX
}
