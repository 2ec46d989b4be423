/**
 * The solver {@code restricted}, for models. The allowed set is cut into convex cells only as far
 * as the search needs: a cell whose least point is forbidden is divided along the outline that
 * forbids it. In the plane, the least point of a part then lies on the dividing line, where it is
 * found at a crossing with a construction line or at a root of the outline.
 */
@NullMarked
package dev.crease.solver.restricted.model;

import org.jspecify.annotations.NullMarked;
