package org.ifcgraph.importer.internal.mapping;

import java.util.List;

/**
 * A relationship type, and the types of the inverse relationships that run back along it.
 *
 * @param code its index in {@link Mapping#edgeKind}
 */
public record EdgeKind(int code, String type, List<String> inverses) {}
