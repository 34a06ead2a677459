package org.ifcgraph.resolver.internal.text;

import java.util.List;
import java.util.stream.Collectors;

/** Prints links in the text form, so that the parser splits the text into the same links. */
public final class PathPrinter {
    private PathPrinter() {}

    public static String print(List<Link> links, boolean typeNames) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            if (!link.type().isEmpty()) {
                out.append('\\').append(link.type());
            }
            if (!link.attribute().isEmpty() || link.type().isEmpty()) {
                boolean bare =
                        out.isEmpty() && !link.attribute().isEmpty() && !PathParser.looksLikeType(link.attribute());
                out.append(bare ? "" : ".").append(link.attribute());
            }
            if (!link.name().isEmpty()) {
                out.append("['").append(link.name().replace("'", "''")).append("']");
            }
            if (!link.positions().isEmpty()) {
                out.append(link.positions().stream().map(String::valueOf).collect(Collectors.joining(",", "[", "]")));
            }
            boolean nextWouldJoin =
                    i + 1 < links.size() && links.get(i + 1).type().isEmpty();
            if (link.attribute().isEmpty() && !link.selects() && (link.type().isEmpty() || nextWouldJoin)) {
                out.append("[*]");
            }
        }
        return out.append(typeNames ? "\\" : "").toString();
    }
}
