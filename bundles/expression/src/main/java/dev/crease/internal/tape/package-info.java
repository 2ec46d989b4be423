/**
 * Expressions compiled for interval work in hot loops. Every enclosure is rounded outward, barring
 * underflow below 1e-308.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package dev.crease.internal.tape;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
