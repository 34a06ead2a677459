package org.ifcgraph.objects;

import java.util.Optional;

/**
 * An IfcMaterial that an object is made of. One that is in several layers is there for each.
 *
 * @param material the IfcMaterial
 * @param position the layer's place in its set, from 1
 * @param thickness the layer's thickness in metres
 * @param inherited whether it comes from the object's type
 */
public record Material(Ref material, Optional<Long> position, Optional<Double> thickness, boolean inherited) {}
