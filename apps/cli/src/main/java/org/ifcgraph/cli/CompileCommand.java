package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.cli.output.Json;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.Roots;
import org.ifcgraph.schema.Schemas;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compile", description = "Print a path's Cypher and its parameters. Needs no database.")
final class CompileCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", description = "The path.")
    private String text;

    @Option(
            names = "--schema",
            paramLabel = "NAME|FILE.exp",
            required = true,
            description = "The schema, such as IFC4 or IFC2X3.")
    private String schema = "";

    @CommandLine.Mixin
    private RootOptions start;

    @Override
    public Integer call() throws IOException {
        IfcReference path = IfcReference.parse(text);
        boolean rootless = start.from.isEmpty() && path.typeIdentifier().isEmpty();
        Roots byId = start.model == null ? Roots.stepIds() : Roots.stepIds().in(start.model);
        Statement statement = path.compile(
                        isExpressFile(schema) ? Schemas.read(Path.of(schema)) : Schemas.named(schema))
                .statement(rootless ? byId : start.roots());
        if (format != Format.TABLE) {
            print(List.of("cypher", "parameters"), List.of(statement), one -> List.of(one.text(), one.parameters()));
        } else {
            console()
                    .out()
                    .write((":param " + literal(statement.parameters()) + "\n" + statement.text() + ";\n")
                            .getBytes(UTF_8));
        }
        return Main.DONE;
    }

    /**
     * Formats a value as cypher-shell and Neo4j Browser read it. Map keys need no quoting, because each is the name of
     * a parameter or a type.
     */
    private static String literal(@Nullable Object value) {
        return value instanceof Map<?, ?> map
                ? map.entrySet().stream()
                        .map(entry -> Names.quote(String.valueOf(entry.getKey())) + ": " + literal(entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"))
                : Json.text(value);
    }
}
