/**
 * The solver {@code age}: Billups and Ferris's method for affine generalised equations. With P the
 * resolvent of T, a zero {@code x} of the T-map {@code M P(x) + q + x - P(x)} gives the solution
 * {@code P(x)}. The map is piecewise affine, and its zeros are reached by following a path from a
 * ray through its cells.
 */
@NullMarked
package dev.crease.solver.age;

import org.jspecify.annotations.NullMarked;
