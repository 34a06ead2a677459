package org.ifcgraph.resolver;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.resolver.internal.text.Link;
import org.ifcgraph.resolver.internal.text.PathParser;
import org.ifcgraph.resolver.internal.text.PathPrinter;
import org.ifcgraph.resolver.internal.text.PathText;
import org.ifcgraph.schema.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A path: a chain of links, each with the five attributes of the IFC entity of this name. Immutable. These are equal:
 *
 * <pre>{@code
 * IfcReference.parse("\\IfcWall.HasOpenings[1].RelatedOpeningElement");
 * IfcReference.ofType("IfcWall").attribute("HasOpenings").at(1).attribute("RelatedOpeningElement");
 * }</pre>
 *
 * <p>Any Jackson {@code ObjectMapper} reads and writes it, under the standard's attribute names.
 */
public final class IfcReference {
    /** The most links that a chain may have, and the most positions that a link may have. */
    public static final int MAX_LINKS = 64;

    private final List<Link> links;
    private final boolean typeNames;

    /** What the user wrote, so that errors can point into it. */
    private final @Nullable String written;

    private IfcReference(List<Link> links, boolean typeNames, @Nullable String written) {
        if (links.size() > MAX_LINKS) {
            throw new IfcGraphException("A path may have " + MAX_LINKS + " links at most. Split it in two.");
        }
        this.links = List.copyOf(links);
        this.typeNames = typeNames;
        this.written = written;
    }

    /**
     * Reads the text form.
     *
     * @throws PathException if the text is malformed
     */
    public static IfcReference parse(String text) {
        PathText parsed = PathParser.parse(text);
        return new IfcReference(parsed.links(), parsed.typeNames(), text);
    }

    /**
     * A link with the standard's five attributes. Null and the empty string both mean omitted.
     *
     * @throws IfcGraphException if an identifier is no EXPRESS name, a position is below 1, or the chain is too long
     */
    public static IfcReference of(
            @Nullable String typeIdentifier,
            @Nullable String attributeIdentifier,
            @Nullable String instanceName,
            List<Integer> listPositions,
            @Nullable IfcReference innerReference) {
        List<Link> links = new ArrayList<>();
        links.add(
                new Link(orEmpty(typeIdentifier), orEmpty(attributeIdentifier), orEmpty(instanceName), listPositions));
        if (innerReference != null) {
            links.addAll(innerReference.links);
        }
        return new IfcReference(links, innerReference != null && innerReference.typeNames, null);
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    /** Starts a path at the instances of a type: {@code \Type}. */
    public static IfcReference ofType(String type) {
        return of(type, null, null, List.of(), null);
    }

    /** Starts a path at an attribute of whatever roots it is given. */
    public static IfcReference ofAttribute(String attribute) {
        return of(null, attribute, null, List.of(), null);
    }

    /** This path, then {@code \Type}. */
    public IfcReference type(String type) {
        return extend(false, link -> new Link(type, "", "", List.of()));
    }

    /** This path, then {@code .Attribute}. */
    public IfcReference attribute(String attribute) {
        boolean open = last().attribute().isEmpty()
                && !last().selects()
                && !last().type().isEmpty();
        return extend(open, link -> new Link(link.type(), attribute, "", List.of()));
    }

    /** This path, then {@code ['name']}. */
    public IfcReference named(String name) {
        return extend(!last().selects(), link -> new Link(link.type(), link.attribute(), name, List.of()));
    }

    /** This path, then {@code [1,2]}. Positions count from 1, outermost first. */
    public IfcReference at(int... positions) {
        List<Integer> all = new ArrayList<>(last().positions());
        Arrays.stream(positions).forEach(all::add);
        return extend(true, link -> new Link(link.type(), link.attribute(), link.name(), all));
    }

    /** This path with the trailing backslash: it gives each value's type name in place of the value. */
    public IfcReference typeNames() {
        return new IfcReference(links, true, null);
    }

    private Link last() {
        return links.get(links.size() - 1);
    }

    private IfcReference extend(boolean sameLink, UnaryOperator<Link> change) {
        if (typeNames) {
            throw new IllegalStateException("Nothing can follow the trailing backslash of " + this);
        }
        List<Link> longer = new ArrayList<>(links);
        longer.add(change.apply(sameLink ? longer.remove(longer.size() - 1) : Link.EMPTY));
        return new IfcReference(longer, false, null);
    }

    /** The first link's TypeIdentifier: the type of the value that it applies to. */
    public Optional<String> typeIdentifier() {
        return given(links.get(0).type());
    }

    /** The first link's AttributeIdentifier: the direct or inverse attribute that it reads. */
    public Optional<String> attributeIdentifier() {
        return given(links.get(0).attribute());
    }

    /** The first link's InstanceName: the name of the instances that it keeps. */
    public Optional<String> instanceName() {
        return given(links.get(0).name());
    }

    /** The first link's ListPositions, from 1, outermost first. */
    public List<Integer> listPositions() {
        return links.get(0).positions();
    }

    /** The first link's InnerReference: the rest of the chain. */
    public Optional<IfcReference> innerReference() {
        return links.size() == 1
                ? Optional.empty()
                : Optional.of(new IfcReference(links.subList(1, links.size()), typeNames, null));
    }

    /** Whether the path ends in a backslash. See {@link #typeNames()}. */
    public boolean givesTypeNames() {
        return typeNames;
    }

    private static Optional<String> given(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    /**
     * Binds this path to a schema and writes its Cypher. Needs no database.
     *
     * @throws PathException if the schema rules the path out
     */
    public CompiledPath compile(Schema schema) {
        return new CompiledPath(text(), schema);
    }

    PathText text() {
        return PathParser.parse(written != null ? written : toString());
    }

    /**
     * Reads what {@link #toJson()} writes.
     *
     * @throws IfcGraphException if it is not that
     */
    public static IfcReference fromJson(String json) {
        try {
            IfcReference reference = Json.MAPPER.readValue(json, IfcReference.class);
            if (reference == null) {
                throw new IfcGraphException("This JSON is not an IfcReference: it is null.");
            }
            return reference;
        } catch (JsonProcessingException e) {
            throw new IfcGraphException("This JSON is not an IfcReference: " + e.getOriginalMessage(), e);
        }
    }

    /** One object for each link, nested, with the attributes that are set. */
    public String toJson() {
        return Json.MAPPER.valueToTree(this).toString();
    }

    @JsonCreator
    static IfcReference fromProperties(
            @JsonProperty("TypeIdentifier") @JsonAlias("typeIdentifier") @Nullable String type,
            @JsonProperty("AttributeIdentifier") @JsonAlias("attributeIdentifier") @Nullable String attribute,
            @JsonProperty("InstanceName") @JsonAlias("instanceName") @Nullable String name,
            @JsonProperty("ListPositions") @JsonAlias("listPositions") @Nullable List<Integer> positions,
            @JsonProperty("InnerReference") @JsonAlias("innerReference") @Nullable IfcReference inner,
            @JsonProperty("typeNames") @Nullable Boolean typeNames) {
        IfcReference reference = of(type, attribute, name, positions == null ? List.of() : positions, inner);
        return Boolean.TRUE.equals(typeNames) ? reference.typeNames() : reference;
    }

    @JsonValue
    Map<String, Object> toProperties() {
        Map<String, Object> properties = new LinkedHashMap<>();
        typeIdentifier().ifPresent(type -> properties.put("TypeIdentifier", type));
        attributeIdentifier().ifPresent(attribute -> properties.put("AttributeIdentifier", attribute));
        instanceName().ifPresent(name -> properties.put("InstanceName", name));
        if (!listPositions().isEmpty()) {
            properties.put("ListPositions", listPositions());
        }
        innerReference().ifPresent(inner -> properties.put("InnerReference", inner));
        if (typeNames && links.size() == 1) {
            properties.put("typeNames", true);
        }
        return properties;
    }

    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IfcReference that && links.equals(that.links) && typeNames == that.typeNames;
    }

    @Override
    public int hashCode() {
        return Objects.hash(links, typeNames);
    }

    /** The text form, which {@link #parse} reads back to an equal path. */
    @Override
    public String toString() {
        return PathPrinter.print(links, typeNames);
    }
}
