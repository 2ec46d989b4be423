/**
 * The one place where Crease's own bundles decode text, read CSV and JSON, and write files. Not
 * API: any release may change it.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package dev.crease.internal.formats;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
