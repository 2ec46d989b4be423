/** Starts Felix on a distribution's bundles, and hands the command to them. Not API. */
@NullMarked
package dev.crease.launcher;

import org.jspecify.annotations.NullMarked;
