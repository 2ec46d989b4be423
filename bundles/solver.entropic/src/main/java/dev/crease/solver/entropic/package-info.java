/**
 * Linear semi-infinite programs, by Lin, Fang and Wu's entropic perturbation. Its optimum leads to
 * the active points, where a finish makes the answer exact; then feasibility is proved.
 */
@NullMarked
package dev.crease.solver.entropic;

import org.jspecify.annotations.NullMarked;
