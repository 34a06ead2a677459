package org.ifcgraph.drawing.shared;

/** How an object is marked. Each style has a colour that colour-blind readers can distinguish, and its own hatching. */
public enum Mark {
    HIGHLIGHT("Highlighted", 0xD55E00),
    FAILED("Fails", 0xD55E00),
    ADDED("Added", 0x009E73),
    REMOVED("Removed", 0xD55E00),
    MOVED("Moved", 0x0072B2),
    /** Where a moved object was in the old revision. */
    OLD_PLACE("Old place", 0x0072B2),
    CHANGED("Changed", 0xE69F00),
    /** The first of two roles that objects have in a finding. */
    SIDE_A("Side a", 0xD55E00),
    /** The second of two roles. */
    SIDE_B("Side b", 0x0072B2),
    /** The object is outlined only while its row is selected. */
    NONE("Not marked", 0x5A6575);

    private final String label;
    private final int colour;

    Mark(String label, int colour) {
        this.label = label;
        this.colour = colour;
    }

    /** The default text in a legend. */
    public String label() {
        return label;
    }

    /** As RGB. */
    public int colour() {
        return colour;
    }

    /** Whether an object with this mark belongs to the old one of two revisions. */
    public boolean isOfOldRevision() {
        return this == REMOVED || this == OLD_PLACE;
    }
}
