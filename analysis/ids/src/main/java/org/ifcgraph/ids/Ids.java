package org.ifcgraph.ids;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.ids.internal.check.Checker;
import org.ifcgraph.ids.internal.rules.Rule;
import org.ifcgraph.ids.internal.rules.RulesReader;
import org.ifcgraph.ids.internal.rules.XmlFile;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;

/**
 * Rules in buildingSMART's Information Delivery Specification 1.0. Immutable and safe to share between threads.
 *
 * <p>Rules that cannot be used give an {@link org.ifcgraph.IfcGraphException} with the file, line, specification and cause.
 */
public final class Ids {
    private final List<Rule> rules;

    private Ids(List<Rule> rules) {
        this.rules = rules;
    }

    /** The specifications of one or more .ids files, in their order. */
    public static Ids read(Path... files) {
        if (files.length == 0) {
            throw new IllegalArgumentException("Give at least one file");
        }
        return new Ids(Arrays.stream(files)
                .flatMap(file -> RulesReader.read(XmlFile.read(file)).stream())
                .toList());
    }

    /** The specifications in the text of an .ids file. {@code name} stands for the file in messages and reports. */
    public static Ids parse(String name, String text) {
        return new Ids(RulesReader.read(XmlFile.parse(name, text)));
    }

    /** The specifications. */
    public List<Specification> specifications() {
        return rules.stream().map(Rule::specification).toList();
    }

    /**
     * A verdict for each specification, in their order. It reads the model once for all of them, and writes nothing.
     *
     * @throws org.ifcgraph.IfcGraphException if a rule names an entity, attribute or data type that IFC lacks, or a pattern would not end
     */
    public List<Verdict> check(ModelSource model) {
        try (Instances instances = Openable.open(model)) {
            List<Verdict> verdicts = Checker.check(rules, instances);
            instances.requireUnchanged();
            return verdicts;
        }
    }
}
