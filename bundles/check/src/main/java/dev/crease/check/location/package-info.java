/**
 * Checks location results from the problem alone, optimality included. It uses neither a solver nor
 * the geometry kernel: it forms no union of polygons, and sums the cost term by term.
 */
@NullMarked
package dev.crease.check.location;

import org.jspecify.annotations.NullMarked;
