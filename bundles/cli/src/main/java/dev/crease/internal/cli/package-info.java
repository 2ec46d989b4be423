/**
 * The verbs, which the command line and the console both run. Results go to standard output and all
 * else to standard error. The commands are API; these classes are not.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package dev.crease.internal.cli;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
