package org.ifcgraph.editor.internal.key;

import org.jspecify.annotations.Nullable;

/**
 * What an edit changes on an object: a property, or the end of a path. An attribute is a path with one link.
 *
 * @param set the name of the property's set, or null for a path
 * @param name the property's name, or the path's text
 */
public record Key(@Nullable String set, String name) {
    @Override
    public String toString() {
        return set == null ? name : set + "." + name;
    }
}
