/** What users have added to a model, and its way to the model's successor. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.own;

import org.jspecify.annotations.NullMarked;
