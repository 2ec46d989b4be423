/**
 * The console: Gogo's language, read from JLine or a pipe, with Crease's commands in the scope
 * {@code crease}. It opens no network port.
 */
@NullMarked
package dev.crease.console;

import org.jspecify.annotations.NullMarked;
