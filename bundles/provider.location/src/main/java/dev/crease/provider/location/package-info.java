/**
 * Reads location problems: demand from CSV or GeoJSON, regions from GeoJSON or WKT. Whatever is
 * refused is refused with its file, place and cause.
 */
@NullMarked
package dev.crease.provider.location;

import org.jspecify.annotations.NullMarked;
