/**
 * Plane geometry: immutable values, and the {@link dev.crease.geometry.GeometryKernel} service that
 * computes with them.
 *
 * <p>Coordinates are doubles, which rarely hold the decimals that users wrote. So features that lie
 * within a few units in the last place of each other are taken to meet: a vertex written on a
 * neighbour's edge opens no gap. There is no other tolerance.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.crease.geometry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
