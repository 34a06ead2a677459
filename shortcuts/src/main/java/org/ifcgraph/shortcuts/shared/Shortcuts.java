package org.ifcgraph.shortcuts.shared;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The shortcuts of one instance.
 *
 * @param properties by key: a String, Long, Double or Boolean, an array of one such kind, or a {@link Point}
 * @param edges the relationships that start at it
 */
public record Shortcuts(long stepId, Map<String, Object> properties, List<Edge> edges) {
    /** True on every shortcut's relationship. */
    public static final String DERIVED = "derived";

    public static final Set<String> TYPES = Set.of(
            "containedIn",
            "referencedIn",
            "onStorey",
            "partOf",
            "hasType",
            "hasMaterial",
            "classifiedAs",
            "hasDocument",
            "inLibrary",
            "inGroup",
            "hostedBy",
            "boundedBy",
            "connectedTo");

    /** A relationship, with its properties beside {@link #DERIVED}: {@code inherited}, {@code position}, {@code thickness} and {@code directed} */
    public record Edge(String type, long toStepId, Map<String, Object> properties) {}

    /** To be stored as a 3D Cartesian point. */
    public record Point(double x, double y, double z) {}
}
