package org.ifcgraph.ids;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.schema.Schemas;

/** Writes small rules and models. */
final class Cases {
    private Cases() {}

    /** The specifications start on line 3. */
    static String document(String specifications) {
        return """
                <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
                <info><title>Rules</title></info><specifications>
                %s
                </specifications></ids>
                """.formatted(specifications);
    }

    static String specification(String applicability, String requirements) {
        return "<specification name='S' ifcVersion='IFC4'><applicability>%s</applicability><requirements>%s</requirements></specification>"
                .formatted(applicability, requirements);
    }

    /** A facet from its start tag and its parameters' names and values. A value such as {@code ~pattern=a;length=1} is a restriction. */
    static String facet(String start, String... parameters) {
        StringBuilder xml = new StringBuilder("<" + start + ">");
        for (int i = 0; i < parameters.length; i += 2) {
            String value = parameters[i + 1];
            xml.append("<%s>%s</%1$s>"
                    .formatted(
                            parameters[i],
                            value.startsWith("~")
                                    ? Stream.of(value.substring(1).split(";"))
                                            .map(part -> "<xs:" + part.replaceFirst("=", " value='") + "'/>")
                                            .collect(joining(
                                                    "", "<xs:restriction base='xs:string'>", "</xs:restriction>"))
                                    : "<simpleValue>" + value + "</simpleValue>"));
        }
        return xml + "</" + start.split(" ")[0] + ">";
    }

    static String entity(String name) {
        return facet("entity", "name", name);
    }

    static Ids rules(String applicability, String requirements) {
        return Ids.parse("rules.ids", document(specification(applicability, requirements)));
    }

    static Path file(Path folder, String schema, String instances) throws IOException {
        return Files.writeString(folder.resolve("model.ifc"), Fixtures.file(schema, instances));
    }

    /** An instance with a GlobalId of its own, then no owner, then the attributes given. The rest are unset. */
    static String root(String schema, int stepId, String entity, String attributes) {
        int given = attributes.replaceAll("'[^']*'|\\([^)]*\\)", "").split(",", -1).length;
        int all =
                Schemas.named(schema).entity(entity).orElseThrow().attributes().size();
        return "#%d=%s('%022d',$,%s%s);\n".formatted(stepId, entity, stepId, attributes, ",$".repeat(all - 2 - given));
    }

    static String root(int stepId, String entity, String attributes) {
        return root("IFC4", stepId, entity, attributes);
    }

    static Path sampleRules() {
        return Fixtures.root().resolve("src-test-fixtures/ids/sample.ids");
    }
}
