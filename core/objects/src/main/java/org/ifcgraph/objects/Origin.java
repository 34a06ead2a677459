package org.ifcgraph.objects;

/** A point in the model's own coordinates, in metres. */
public record Origin(double x, double y, double z) {}
