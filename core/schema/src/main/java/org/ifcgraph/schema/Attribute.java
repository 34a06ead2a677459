package org.ifcgraph.schema;

/**
 * An attribute that has a place in an instance's record.
 *
 * @param name the attribute's name
 * @param owner the entity that first declares it
 * @param type its type, as the nearest redeclaration has it
 * @param optional whether it may be unset
 * @param derived whether a subtype redeclares it as derived, so that a file holds {@code *} in its place
 */
public record Attribute(String name, String owner, Type type, boolean optional, boolean derived) {}
