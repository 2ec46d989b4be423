/**
 * The solver {@code dc-bnb}. {@link dev.crease.solver.dc.BranchAndBound} is the search, and knows
 * nothing of how cells are narrowed, bounded or split; {@link dev.crease.solver.dc.Assembly}
 * chooses that. No step may discard every global minimiser, unless none is below the cutoff.
 */
@NullMarked
package dev.crease.solver.dc;

import org.jspecify.annotations.NullMarked;
