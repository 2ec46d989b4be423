/**
 * The solver {@code pwl-simplex}. A convex program goes straight to the simplex method on creases.
 * Any other is descended through convex majorants and along the edges of their vertices, until
 * every way of breaking the ties at the point is shown to lead no lower.
 */
@NullMarked
package dev.crease.solver.pwl;

import org.jspecify.annotations.NullMarked;
