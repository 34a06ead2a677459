package org.ifcgraph.schema;

/**
 * An inverse attribute: the instances of {@code referrer} whose {@code attribute} refers to the owner.
 *
 * @param name the inverse attribute's name
 * @param owner the entity that declares it
 * @param referrer the entity that refers to the owner
 * @param attribute the referrer's attribute that holds the reference
 * @param collection whether it is declared as a set, rather than as one instance
 */
public record Inverse(String name, String owner, String referrer, String attribute, boolean collection) {}
