/** Finds and downloads the EXPRESS file of an edition. */
@NullMarked
package org.ifcgraph.validation.internal.source;

import org.jspecify.annotations.NullMarked;
