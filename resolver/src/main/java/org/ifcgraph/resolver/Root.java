package org.ifcgraph.resolver;

import java.util.Optional;

/**
 * The instance that a path started from.
 *
 * @param model its model's name
 * @param stepId its STEP id
 * @param ifcType its entity
 * @param globalId its GlobalId, if it has one
 */
public record Root(String model, long stepId, String ifcType, Optional<String> globalId) {}
