package dev.crease.internal.deploy;

/** Something that happened to a jar of the deploy folder. */
public record News(String text, boolean isFault) {}
