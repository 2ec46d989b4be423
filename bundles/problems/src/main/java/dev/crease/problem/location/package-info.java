/** Placing one facility near weighted demand points and outside forbidden polygons. */
@Export
@Version("1.1.0")
@NullMarked
package dev.crease.problem.location;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
