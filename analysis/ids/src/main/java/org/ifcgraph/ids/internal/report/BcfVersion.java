package org.ifcgraph.ids.internal.report;

/** The versions of BCF that are written. */
public enum BcfVersion {
    V2_1,
    V3_0
}
