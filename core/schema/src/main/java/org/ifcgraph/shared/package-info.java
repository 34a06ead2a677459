/** Small tools for paths, spelling and threads that several modules use. They are not part of the API. */
@NullMarked
package org.ifcgraph.shared;

import org.jspecify.annotations.NullMarked;
