/** The model of a finding, which every writer reads. */
@NullMarked
package org.ifcgraph.findings.shared.model;

import org.jspecify.annotations.NullMarked;
