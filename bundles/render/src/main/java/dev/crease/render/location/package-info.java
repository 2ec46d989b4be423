/** Location results as a summary, a table, a GeoJSON layer and a map. */
@NullMarked
package dev.crease.render.location;

import org.jspecify.annotations.NullMarked;
