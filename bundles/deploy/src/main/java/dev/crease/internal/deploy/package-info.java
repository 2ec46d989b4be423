/**
 * Changes the set of bundles while work goes on. A bundle is never updated in place, which would
 * kill its running calls: the new one is installed alongside, and the old one is uninstalled once
 * the sessions that could see it have closed. Not API.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package dev.crease.internal.deploy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
