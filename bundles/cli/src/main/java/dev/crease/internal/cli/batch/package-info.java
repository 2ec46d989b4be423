/** {@code crease batch}: many problems in one process, with a line for each. */
@NullMarked
package dev.crease.internal.cli.batch;

import org.jspecify.annotations.NullMarked;
