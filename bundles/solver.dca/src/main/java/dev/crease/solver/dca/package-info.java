/** The solver {@code dca}: the convex-concave procedure, with penalties for constraints. */
@NullMarked
package dev.crease.solver.dca;

import org.jspecify.annotations.NullMarked;
