package org.ifcgraph.schema;

/**
 * An explicit attribute, which has a position in an instance's record in the file.
 *
 * @param name the attribute's name
 * @param owner the entity that first declares it
 * @param type its type; if subtypes redeclare the attribute, the type from the most specific one
 * @param optional whether it may be unset
 * @param derived whether a subtype redeclares it as derived, so that a file holds {@code *} in its place
 */
public record Attribute(String name, String owner, Type type, boolean optional, boolean derived) {}
