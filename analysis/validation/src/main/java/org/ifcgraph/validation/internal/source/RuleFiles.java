package org.ifcgraph.validation.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;
import org.ifcgraph.schema.shared.ExpressFile;
import org.ifcgraph.schema.shared.SchemaTable;

/** Picks the EXPRESS file of an edition among the user's files. A file is recognized by its content, so its name does not matter. */
public final class RuleFiles {
    private RuleFiles() {}

    public static RuleFile find(Path fileOrFolder, Schema schema) {
        boolean isFolder = Files.isDirectory(fileOrFolder);
        String table = schema.toTable();
        RuleFile best = new RuleFile.Missing(fileOrFolder + " has no EXPRESS file of that edition");
        for (Path path : isFolder ? likeliestFirst(fileOrFolder, schema) : List.of(fileOrFolder)) {
            ExpressFile file = ExpressFile.read(path);
            String identifier = file.facts().identifier();
            if (SchemaTable.write(file.facts()).equals(table)) {
                return new RuleFile.Found(path, file, true);
            }
            if (best instanceof RuleFile.Missing
                    && Schemas.candidates(identifier).contains(schema.edition())) {
                best = new RuleFile.Found(path, file, false);
            } else if (!isFolder) {
                best = new RuleFile.Missing(path + " has the schema " + identifier);
            }
        }
        return best;
    }

    private static List<Path> likeliestFirst(Path folder, Schema schema) {
        String usualName = schema.edition() + ".exp";
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".exp"))
                    .sorted(Comparator.comparing((Path file) ->
                                    !String.valueOf(file.getFileName()).equalsIgnoreCase(usualName))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException e) {
            throw new IfcGraphException(
                    folder + ": cannot read this folder of EXPRESS files. Check its permissions.", e);
        }
    }
}
