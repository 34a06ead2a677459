/** The replace that writes only what differs between a stored model and a file. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.update;

import org.jspecify.annotations.NullMarked;
