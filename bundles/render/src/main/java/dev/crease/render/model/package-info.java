/** Writes the results of models: a summary, a picture, and GeoJSON. */
@NullMarked
package dev.crease.render.model;

import org.jspecify.annotations.NullMarked;
