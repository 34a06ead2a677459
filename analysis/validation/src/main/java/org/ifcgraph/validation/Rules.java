package org.ifcgraph.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.validation.internal.source.RuleCache;
import org.ifcgraph.validation.internal.source.RuleFile;
import org.ifcgraph.validation.internal.source.RuleFiles;

/**
 * Where the EXPRESS files with the where rules come from. ifcgraph does not bundle the rules, because they are buildingSMART's code.
 * Immutable.
 */
public final class Rules {
    private final Function<Schema, RuleFile> finder;

    private Rules(Function<Schema, RuleFile> finder) {
        this.finder = finder;
    }

    /** No rules: only the structure of a model is checked. */
    public static Rules none() {
        return new Rules(schema -> new RuleFile.Missing("no EXPRESS file was given"));
    }

    /**
     * The rules in an EXPRESS file, or in a folder of such files.
     *
     * @throws IfcGraphException if the path does not exist
     */
    public static Rules at(Path fileOrFolder) {
        if (!Files.exists(fileOrFolder)) {
            throw new IfcGraphException(fileOrFolder + ": there is no such EXPRESS file or folder. Check the path.");
        }
        return new Rules(schema -> RuleFiles.find(fileOrFolder, schema));
    }

    /** The rules that {@code IFCGRAPH_RULES} names, or else those that an earlier download has put in the user's cache. */
    public static Rules fromEnvironment(Map<String, String> environment) {
        String named = environment.getOrDefault("IFCGRAPH_RULES", "");
        return named.isEmpty() ? new Rules(RuleCache.ofUser(environment)::find) : at(Path.of(named));
    }

    /**
     * The rules in the user's cache. An edition that is not there is downloaded over HTTPS when a model first needs it, and its SHA-256 is
     * checked.
     */
    public static Rules downloading(Map<String, String> environment) {
        return new Rules(RuleCache.ofUser(environment)::findOrDownload);
    }

    RuleFile of(Schema schema) {
        return finder.apply(schema);
    }
}
