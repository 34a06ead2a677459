/** What is read of a model before any shape is made: kinds, wholes, hosts, storeys and the place on the map. */
@NullMarked
package org.ifcgraph.spatial.internal.model;

import org.jspecify.annotations.NullMarked;
