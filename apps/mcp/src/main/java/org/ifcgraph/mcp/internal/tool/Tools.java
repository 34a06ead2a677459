package org.ifcgraph.mcp.internal.tool;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.NamedQuery;
import org.jspecify.annotations.Nullable;

/** The tools and their parameters. */
public final class Tools {
    private static final Tool.Parameter MODEL = optional("model", Tool.Kind.TEXT, "Only this model. Default: all.");

    private static final String SELECTION =
            "Entities such as IfcDoor,IfcWindow, a statement that returns nodes, or @name as for query.";
    private static final Tool.Parameter OF_PARAMETERS =
            optional("parameters", Tool.Kind.MAP, "Values for the $parameters of 'of'.");

    private static final Tool.Parameter MODELS =
            optional("models", Tool.Kind.TEXTS, "The models to use. Default: all.");
    private static final Tool.Parameter JOINED_MODELS =
            optional("models", Tool.Kind.TEXTS, "Join across these models. Default: each model by itself.");
    private static final Tool.Parameter SOURCE = optional(
            "source", Tool.Kind.TEXT, "What feeds the network, as 'of' for table. Default: boilers and the like.");

    public static final List<Tool> ALL = List.of(
            paged(
                    "models",
                    "The stored models: each one's IFC edition, size, and whether it has shortcuts.",
                    "",
                    ModelTools::models),
            paged(
                    "describe",
                    "What a model has: units, the spatial tree and elements by entity. With 'of': the attributes and Set.Property keys of"
                            + " one entity, with counts, units and examples. Call it before you guess a name.",
                    "Name a model, or a narrower entity.",
                    ModelTools::describe,
                    MODEL,
                    optional("of", Tool.Kind.TEXT, "An entity, such as IfcDoor.")),
            paged(
                    "query",
                    "Runs one Cypher statement that only reads, or a named query, written @name. Each named query also takes 'model':\n"
                            + NamedQuery.all().stream().map(Tools::signature).collect(Collectors.joining("\n")),
                    "Filter with WHERE, aggregate, or return fewer keys.",
                    QueryTools::query,
                    required("cypher", "The statement, or @name."),
                    optional("parameters", Tool.Kind.MAP, "Values for its $parameters.")),
            paged(
                    "table",
                    "A schedule: a row for each selected instance. It needs no shortcuts, and includes what comes from an object's type.",
                    "Name fewer columns, a model or a narrower entity; to filter or sum, use query.",
                    QueryTools::table,
                    required("of", "The rows. " + SELECTION),
                    OF_PARAMETERS,
                    optional(
                            "columns",
                            Tool.Kind.TEXTS,
                            "Each an attribute such as Name, Set.Property, Set.*, a path, or @type, @predefinedType, @storey, @container,"
                                    + " @materials, @classifications, @documents, @libraries, @origin, or from its shape @volume, @surfaceArea, @footprintArea or @space. Default: every property."),
                    optional(
                            "si",
                            Tool.Kind.FLAG,
                            "Convert measures to SI. Default: false, as stored. A note gives the units."),
                    MODEL),
            paged(
                    "resolve",
                    "The values of an IfcReference path, such as \\IfcDoor.ContainedInStructure.RelatingStructure.Name, as stored. ['x'] keeps"
                            + " the members named x, and [1] the first.",
                    "Name a model, or the roots in 'from'.",
                    QueryTools::resolve,
                    required("path", "The path. Without 'from', it starts with \\Entity."),
                    optional("from", Tool.Kind.TEXTS, "The GlobalIds or STEP ids to start at."),
                    MODEL),
            paged(
                    "object",
                    "All that one object has: attributes, type, properties and quantities in SI, container, storey, origin, materials,"
                            + " classifications, documents and libraries. With shortcuts from shapes, also its box, volume and spaces.",
                    "Name a model.",
                    ObjectTool::run,
                    required("id", "Its GlobalId or STEP id."),
                    MODEL),
            paged(
                    "shapes",
                    "Each product's box, volume, surfaceArea and footprintArea, worked out from its geometry. Use it where a model has no quantities.",
                    "Name a model or an entity.",
                    ShapeTools::shapes,
                    optional("of", Tool.Kind.TEXT, SELECTION + " Default: all products but openings."),
                    OF_PARAMETERS,
                    MODEL),
            paged(
                    "route",
                    "The shortest walk between two spaces or elements, from the shapes: a row for each space. Without 'to', to the nearest exit. With neither end, every space's nearest exit. It needs no shortcuts.",
                    "Name 'from'.",
                    ShapeTools::route,
                    optional("from", Tool.Kind.TEXT, "A GlobalId, STEP id, Name or LongName."),
                    optional("to", Tool.Kind.TEXT, "The same."),
                    optional("stepFree", Tool.Kind.FLAG, "Take no stair and no step."),
                    optional("fromFurthest", Tool.Kind.FLAG, "Start at the point of the space with the longest walk."),
                    optional("minWidth", Tool.Kind.NUMBER, "Take no way that is narrower, in metres."),
                    optional("model", Tool.Kind.TEXT, "Default: the only one that has spaces.")),
            new Tool(
                    "draw",
                    "A floor plan of one storey as a PNG, with rooms' names. Use it to show where the objects of an answer are.",
                    List.of(
                            optional("storey", Tool.Kind.TEXT, "Its name or GlobalId. Needed if there are several."),
                            optional(
                                    "highlight",
                                    Tool.Kind.TEXT,
                                    "A statement that only reads, or @name, as for query. The nodes that it returns are marked."),
                            optional("parameters", Tool.Kind.MAP, "Values for the $parameters of highlight."),
                            optional("route", Tool.Kind.TEXTS, "Two places, as for route. The walk is drawn."),
                            optional(
                                    "colourBy",
                                    Tool.Kind.TEXT,
                                    "A column as for table, such as @type. Each of its values gets a colour."),
                            optional("model", Tool.Kind.TEXT, "Only this model. Default: all, on top of each other.")),
                    "Name a model.",
                    DrawTool::run),
            paged(
                    "ids",
                    "Checks models against an Information Delivery Specification 1.0: a row for each specification, then one for each failure.",
                    "Name a model, or send fewer specifications.",
                    ModelTools::ids,
                    required("rules", "The whole IDS document, as XML text."),
                    MODEL),
            paged(
                    "diff",
                    "What changed between two stored models: a row for each object that was added, removed or changed.",
                    "Name an entity in 'of', or use 'ignore'.",
                    ModelTools::diff,
                    required("old", "The earlier model's name."),
                    required("new", "The later model's name."),
                    optional(
                            "of",
                            Tool.Kind.TEXT,
                            "Only this entity and its subtypes. It may have the wildcards * and ?."),
                    optional(
                            "ignore",
                            Tool.Kind.TEXTS,
                            "What not to compare: each an aspect, such as placement or shape, or Set.Property, with wildcards."),
                    optional("matchContent", Tool.Kind.FLAG, "Also pair objects whose GlobalId has changed.")),
            paged(
                    "clash",
                    "Elements that overlap, are duplicates or are too close: between several models, or within one. Rows with the same 'group' need one fix.",
                    "Name 'of' and 'against'.",
                    CoordinationTools::clash,
                    MODELS,
                    optional("of", Tool.Kind.TEXT, "Side a, as for table."),
                    optional("against", Tool.Kind.TEXT, "Side b."),
                    OF_PARAMETERS,
                    optional("within", Tool.Kind.FLAG, "With several models, also compare inside each."),
                    optional("tolerance", Tool.Kind.NUMBER, "The depth to accept, in metres. Default: 0.005."),
                    optional("clearance", Tool.Kind.NUMBER, "Also report what is closer than this.")),
            paged(
                    "trace",
                    "What a pipe, duct, cable or device is joined to, nearest first. Without 'element', the networks.",
                    "Name a direction.",
                    CoordinationTools::trace,
                    optional("element", Tool.Kind.TEXT, "A GlobalId, STEP id or Name."),
                    optional("upstream", Tool.Kind.FLAG, "Only against the flow."),
                    optional("downstream", Tool.Kind.FLAG, "Only with the flow."),
                    SOURCE,
                    JOINED_MODELS),
            paged(
                    "isolate",
                    "The valves, dampers or switches to close around an element, and the terminals and rooms that are then cut off.",
                    "Use 'offset'.",
                    CoordinationTools::isolate,
                    required("element", "A GlobalId, STEP id or Name."),
                    SOURCE,
                    JOINED_MODELS),
            paged(
                    "validate",
                    "Checks models against their IFC schema: a row for each violation, and a note with the counts by rule.",
                    "Name a model.",
                    CoordinationTools::validate,
                    MODELS));

    private Tools() {}

    public static Optional<Tool> named(@Nullable Object name) {
        return ALL.stream().filter(tool -> tool.name().equals(name)).findFirst();
    }

    private static Tool paged(
            String name, String description, String narrowing, Tool.Work work, Tool.Parameter... own) {
        Stream<Tool.Parameter> paging = Stream.of(
                optional("limit", Tool.Kind.COUNT, "At most this many rows."),
                optional("offset", Tool.Kind.COUNT, "The number of rows to skip."));
        return new Tool(name, description, Stream.concat(Stream.of(own), paging).toList(), narrowing, work);
    }

    private static Tool.Parameter required(String name, String description) {
        return new Tool.Parameter(name, Tool.Kind.TEXT, true, description);
    }

    private static Tool.Parameter optional(String name, Tool.Kind kind, String description) {
        return new Tool.Parameter(name, kind, false, description);
    }

    private static String signature(NamedQuery query) {
        return query.parameters().stream()
                .filter(parameter -> !parameter.name().equals("model"))
                .map(parameter -> parameter.name() + (parameter.required() ? "" : "?"))
                .collect(Collectors.joining(", ", "@" + query.name() + "(", "): " + query.summary()));
    }
}
