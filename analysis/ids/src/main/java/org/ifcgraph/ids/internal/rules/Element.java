package org.ifcgraph.ids.internal.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.shared.Spelling;

/**
 * An XML element. Its methods refuse what does not have the shape that is asked for.
 *
 * @param attributes those with no namespace, and {@code schemaLocation}
 */
public record Element(
        String namespace,
        String name,
        Map<String, String> attributes,
        List<Element> children,
        String text,
        Place place) {
    /** Refuses any other attribute or child, since a slip that was passed over would change what is checked. */
    Element allowing(List<String> attributeNames, List<String> childNames) {
        for (String attribute : attributes.keySet()) {
            if (!attributeNames.contains(attribute)) {
                throw refusal("has no attribute '" + attribute + "' in IDS 1.0." + advice(attribute, attributeNames));
            }
        }
        for (Element child : children) {
            if (!childNames.contains(child.name)) {
                throw child.refusal("cannot be in <" + name + "> in IDS 1.0." + advice(child.name, childNames));
            }
        }
        if (!childNames.isEmpty() && !text.isBlank()) {
            throw refusal("cannot hold bare text. Put it in one of: " + String.join(", ", childNames) + ".");
        }
        return this;
    }

    private static String advice(String written, List<String> allowed) {
        return Spelling.nearest(written, allowed.stream())
                .map(" Did you mean '%s'?"::formatted)
                .orElse(allowed.isEmpty() ? " Remove it." : " Use one of: " + String.join(", ", allowed) + ".");
    }

    Optional<Element> optional(String child) {
        List<Element> found =
                children.stream().filter(each -> each.name.equals(child)).toList();
        if (found.size() > 1) {
            throw found.get(1).refusal("may be in <" + name + "> only once.");
        }
        return found.stream().findFirst();
    }

    Element required(String child) {
        return optional(child).orElseThrow(() -> refusal("needs a <" + child + ">."));
    }

    /** Empty if it is blank. */
    Optional<String> attribute(String attribute) {
        return Optional.ofNullable(attributes.get(attribute)).map(String::strip).filter(value -> !value.isEmpty());
    }

    String requiredAttribute(String attribute) {
        String value = attributes.get(attribute);
        if (value == null) {
            throw refusal("needs the attribute '" + attribute + "'.");
        }
        return value;
    }

    IfcGraphException refusal(String cause) {
        return place.refusal("<" + name + "> " + cause);
    }
}
