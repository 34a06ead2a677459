/** What the commands, the tools and schedules take from this module. Not API. */
@NullMarked
package org.ifcgraph.spatial.shared;

import org.jspecify.annotations.NullMarked;
