/** Restates complementarity problems, inclusions and convex programs as generalised equations. */
@NullMarked
package dev.crease.reformulation.equation;

import org.jspecify.annotations.NullMarked;
