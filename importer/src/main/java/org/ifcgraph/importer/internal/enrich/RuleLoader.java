package org.ifcgraph.importer.internal.enrich;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.instances.shared.edit.EditRules;
import org.ifcgraph.instances.shared.shortcut.NetworkRules;
import org.ifcgraph.instances.shared.shortcut.ShapeRules;
import org.ifcgraph.instances.shared.shortcut.ShortcutRules;

/** Finds the modules that know the shortcuts and the edits. */
public final class RuleLoader {
    private RuleLoader() {}

    static ShortcutRules plain() {
        return load(
                ShortcutRules.class,
                "Writing shortcuts, as enrich does and as replacing an enriched model does, needs the library ifcgraph-objects.");
    }

    public static ShapeRules shapes() {
        return load(
                ShapeRules.class,
                "Writing shortcuts from shapes, or replacing a model that has them, needs the library ifcgraph-spatial.");
    }

    static NetworkRules networks() {
        return load(
                NetworkRules.class,
                "Writing the joins of networks, or replacing a model that has them, needs the library ifcgraph-network.");
    }

    public static EditRules edits() {
        return load(EditRules.class, "Replacing a model that has edits needs the library ifcgraph-editor.");
    }

    private static <T> T load(Class<T> service, String need) {
        return ServiceLoader.load(service, service.getClassLoader())
                .findFirst()
                .or(() -> ServiceLoader.load(service).findFirst())
                .orElseThrow(() -> new IfcGraphException(need + " Add it to the class path."));
    }

    /** Why a model has no shapes, if it was imported without them. */
    static Optional<String> withoutGeometry(Model model) {
        return Optional.of(
                        "Model '" + model.name()
                                + "' was imported without geometry, so nothing is worked out from its shapes. Import it again with --replace and without --no-geometry.")
                .filter(any -> !model.omittedEntities().isEmpty());
    }

    /** What some options ask for. */
    public static ShortcutChoice of(ImportOptions options) {
        return options.shapes()
                ? ShortcutChoice.withShapes(List.of())
                : options.enrich() ? ShortcutChoice.PLAIN : ShortcutChoice.NONE;
    }
}
