package org.ifcgraph.importer.internal.mapping;

import java.util.List;

/**
 * What all nodes of one entity share.
 *
 * @param code a small number that is unique within one file
 */
public record NodeKind(int code, String ifcType, List<String> labels) {}
