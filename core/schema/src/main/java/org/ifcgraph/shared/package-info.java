/** What several modules need of the file system. It is no part of the API. */
@NullMarked
package org.ifcgraph.shared;

import org.jspecify.annotations.NullMarked;
