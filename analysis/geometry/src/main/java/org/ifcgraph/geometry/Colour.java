package org.ifcgraph.geometry;

/** A colour in sRGB. Each part is from 0 to 1, and an opacity of 1 hides what is behind. */
public record Colour(double red, double green, double blue, double opacity) {}
