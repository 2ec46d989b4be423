/**
 * Reads {@code .mod} and {@code .dat} files. Statements are parsed in one pass, in which names are
 * bound and kinds are checked, into trees of {@code Node}s. Once all data is in, the trees are
 * evaluated into a {@link dev.crease.problem.model.Model}.
 */
@NullMarked
package dev.crease.provider.ampl;

import org.jspecify.annotations.NullMarked;
