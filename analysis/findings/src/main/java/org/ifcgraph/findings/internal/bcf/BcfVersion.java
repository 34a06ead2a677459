package org.ifcgraph.findings.internal.bcf;

/** The versions of BCF that are written. */
public enum BcfVersion {
    V2_1,
    V3_0
}
