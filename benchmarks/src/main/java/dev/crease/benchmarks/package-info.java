/** Speed as ratios beside a peer in the same run. A run fails if the two disagree on an answer. */
@NullMarked
package dev.crease.benchmarks;

import org.jspecify.annotations.NullMarked;
