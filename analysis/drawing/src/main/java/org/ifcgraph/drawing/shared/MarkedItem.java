package org.ifcgraph.drawing.shared;

import org.ifcgraph.drawing.Item;

/** An object, and how a report marks it. */
public record MarkedItem(Item item, Mark mark) {}
