/** From IFC's instances to curves, profiles, surfaces and solids, in metres. */
@NullMarked
package org.ifcgraph.geometry.internal.read;

import org.jspecify.annotations.NullMarked;
