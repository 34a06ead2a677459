package org.ifcgraph.resolver.internal.text;

import java.util.List;
import org.ifcgraph.resolver.PathException;

/** A path, and where in its text each link's type and attribute stand. */
public record PathText(String text, List<Link> links, List<Place> places, boolean typeNames) {

    public record Place(int type, int attribute) {}

    public PathException typeError(int link, String reason) {
        return error(link, reason, places.get(link).type(), links.get(link).type());
    }

    public PathException attributeError(int link, String reason) {
        return error(link, reason, places.get(link).attribute(), links.get(link).attribute());
    }

    private PathException error(int link, String reason, int offset, String word) {
        return new PathException("Link " + (link + 1) + ": " + reason, text, offset, word.length());
    }

    /** The attribute that the values are read from, or empty if they are the roots. */
    public String lastAttribute() {
        return links.stream()
                .map(Link::attribute)
                .filter(name -> !name.isEmpty())
                .reduce("", (earlier, later) -> later);
    }

    /** The path that consists of the first {@code count} links. */
    public PathText prefix(int count) {
        return new PathText(text, links.subList(0, count), places.subList(0, count), false);
    }
}
