/**
 * The solver {@code flow}: Davulis's simplex method on graphs. Each pool of commodities keeps a
 * spanning tree, in which a further edge closes a cycle. A small system couples the cycles through
 * the arcs that sit on a breakpoint, so that a step moves flow round a chain of connected cycles.
 */
@NullMarked
package dev.crease.solver.flow;

import org.jspecify.annotations.NullMarked;
