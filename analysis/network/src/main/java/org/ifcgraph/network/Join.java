package org.ifcgraph.network;

/**
 * Two elements that are joined.
 *
 * @param a the element that comes first, by model and STEP id
 * @param b the other element
 * @param by how the join is known
 */
public record Join(Member a, Member b, By by) {
    /** How a join is known, from the most to the least certain. */
    public enum By {
        /** The file states it. */
        FILE,
        /** Two ports that the file does not connect are in the same place. */
        PORTS,
        /** An end of one element meets the other element. */
        SHAPES
    }
}
