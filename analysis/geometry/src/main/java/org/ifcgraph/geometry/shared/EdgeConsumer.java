package org.ifcgraph.geometry.shared;

/** Receives directed edges in a plane. */
@FunctionalInterface
public interface EdgeConsumer {
    void add(double fromX, double fromY, double toX, double toY);
}
