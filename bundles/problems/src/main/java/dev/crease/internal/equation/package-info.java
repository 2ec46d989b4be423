/**
 * Generalised equations in the form that their solver works on. Not API: any release may change it.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package dev.crease.internal.equation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
