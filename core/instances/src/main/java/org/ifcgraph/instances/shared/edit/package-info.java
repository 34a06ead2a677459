/** Changes to instances, and the contract between the editor and the importer that writes them. */
@NullMarked
package org.ifcgraph.instances.shared.edit;

import org.jspecify.annotations.NullMarked;
