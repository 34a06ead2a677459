/** What an object has, by the same rules in every edition. */
@NullMarked
package org.ifcgraph.objects;

import org.jspecify.annotations.NullMarked;
