package org.ifcgraph.schema;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ifcgraph.schema.shared.ExpressFile;
import org.ifcgraph.schema.shared.SchemaTable;

/** Regenerates the bundled tables from a folder that holds EDITION.exp for every edition. */
final class TableGenerator {
    private TableGenerator() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            System.err.println("Usage: TableGenerator EXPRESS_DIR TABLE_DIR");
            System.exit(2);
        }
        Path tables = Files.createDirectories(Path.of(args[1]));
        for (String edition : Schemas.editions()) {
            ExpressFile file = ExpressFile.read(Path.of(args[0], edition + ".exp"));
            Files.writeString(tables.resolve(edition + ".table"), SchemaTable.write(file.facts()));
            Files.writeString(
                    tables.resolve(edition + ".constraints"), file.constraints().toTable());
        }
    }
}
