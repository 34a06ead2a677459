package org.ifcgraph.objects;

import java.util.Optional;

/**
 * An IfcMaterial that an object is made of. A material that is used in several layers is listed once for each.
 *
 * @param material the IfcMaterial
 * @param position the layer's place in its set, from 1
 * @param thickness the layer's thickness in metres
 * @param inherited whether it comes from the object's type
 */
public record Material(Ref material, Optional<Long> position, Optional<Double> thickness, boolean inherited) {}
