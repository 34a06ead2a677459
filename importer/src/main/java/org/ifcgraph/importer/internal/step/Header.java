package org.ifcgraph.importer.internal.step;

import java.util.List;

/**
 * A file's header.
 *
 * @param records each record as STEP text, less its semicolon
 * @param schemas the identifiers in FILE_SCHEMA
 */
public record Header(List<String> records, List<String> schemas) {}
