package org.ifcgraph.drawing.shared;

/** How an object is pointed out. Each has a colour that colour-blind readers can tell, a hatching, and a line or a sign. */
public enum Mark {
    HIGHLIGHT("Highlighted", 0xD55E00),
    FAILED("Fails", 0xD55E00),
    ADDED("Added", 0x009E73),
    REMOVED("Removed", 0xD55E00),
    MOVED("Moved", 0x0072B2),
    CHANGED("Changed", 0xE69F00);

    private final String label;
    private final int colour;

    Mark(String label, int colour) {
        this.label = label;
        this.colour = colour;
    }

    public String label() {
        return label;
    }

    public int colour() {
        return colour;
    }
}
