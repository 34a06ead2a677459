package org.ifcgraph.network;

/** What a network consists of. Networks of different media stay apart, even where one device belongs to both. */
public enum Medium {
    /** Pipes. */
    PIPE,
    /** Ducts. */
    DUCT,
    /** Cables. */
    CABLE,
    /** Cable trays and conduits. */
    CABLE_CARRIER,
    /** The model does not say. */
    UNKNOWN
}
