package org.ifcgraph.network;

import org.ifcgraph.objects.Ref;

/**
 * An element of a network.
 *
 * @param model the name of its model
 * @param element the element
 */
public record Member(String model, Ref element) {}
