package org.ifcgraph.objects;

import java.util.Optional;

/**
 * A classification, document or library that is associated with an object.
 *
 * @param target the reference, or the classification, document or library itself
 * @param identification its code
 * @param source the name of the classification, document or library that it refers into
 * @param inherited whether it comes from the object's type alone
 */
public record Association(Ref target, Optional<String> identification, Optional<String> source, boolean inherited) {}
