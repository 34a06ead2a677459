package org.ifcgraph.cypher.shared.format;

import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;

/** A model in a database. The catalog need not call it complete yet. */
public record StoredSource(Graph graph, Model model) implements ModelSource {}
