/**
 * Minimises a convex cost outside forbidden regions, after Nickel and Schöbel, "A geometric
 * approach to global optimization": an allowed unrestricted optimum wins, and otherwise an optimum
 * lies on the boundary of the allowed set.
 *
 * <p>{@link dev.crease.solver.restricted.LocationSearch} holds the phases. Every bound comes from
 * tangents of the cost, so it holds by convexity, up to the rounding of the coordinates.
 */
@NullMarked
package dev.crease.solver.restricted;

import org.jspecify.annotations.NullMarked;
