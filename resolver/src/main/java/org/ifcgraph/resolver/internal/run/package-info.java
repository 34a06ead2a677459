/** Runs compiled paths over models, and decodes what they give. Not API. */
@NullMarked
package org.ifcgraph.resolver.internal.run;

import org.jspecify.annotations.NullMarked;
