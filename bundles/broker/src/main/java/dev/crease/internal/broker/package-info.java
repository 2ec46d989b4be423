/**
 * The broker. The {@link dev.crease.internal.broker.Registry} watches the whiteboard, and each
 * piece of work runs in a {@link dev.crease.internal.broker.Session} on the extensions that were
 * live when it began. It names no solver, format or family. Not API: use {@link
 * dev.crease.api.Broker}.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package dev.crease.internal.broker;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
