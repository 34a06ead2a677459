/** Meshes of flat convex faces: how they are built, wound and measured. */
@NullMarked
package org.ifcgraph.geometry.internal.mesh;

import org.jspecify.annotations.NullMarked;
