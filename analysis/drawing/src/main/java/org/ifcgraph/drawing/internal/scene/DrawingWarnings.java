package org.ifcgraph.drawing.internal.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ifcgraph.drawing.Item;

/** What a drawing was asked for and does not show, in words. */
public final class DrawingWarnings {
    private static final int NAMED = 3;

    private DrawingWarnings() {}

    public static List<String> of(Scene scene, List<Storey> storeys, List<Product> shown, Emphasis emphasis) {
        List<String> warnings = new ArrayList<>();
        List<Scene.Gap> gaps = storeys.stream()
                .flatMap(storey -> scene.gapsOn(storey).stream())
                .distinct()
                .toList();
        if (!gaps.isEmpty()) {
            warnings.add(gaps(gaps));
        }
        for (String model : scene.models()) {
            if (scene.products().stream().noneMatch(product -> product.model().equals(model))) {
                warnings.add("Model '" + model + "' has no shapes, so nothing of it is drawn.");
            }
        }
        if (emphasis.hasHighlight() && emphasis.highlight().isEmpty()) {
            warnings.add("Nothing is highlighted, because the highlight matches no object in the models drawn.");
        }
        Set<Item> missing = new HashSet<>(emphasis.highlight());
        shown.stream().flatMap(Product::lineage).forEach(missing::remove);
        Set<Item> elsewhere = new HashSet<>();
        Set<Storey> others = new HashSet<>();
        for (Product product : missing.isEmpty() ? List.<Product>of() : scene.products()) {
            product.lineage().filter(missing::contains).forEach(item -> {
                elsewhere.add(item);
                others.add(scene.home(product));
            });
        }
        if (!elsewhere.isEmpty()) {
            warnings.add("Highlighted objects on other storeys: " + elsewhere.size() + ", on "
                    + Storey.listed(
                            scene.storeys().stream().filter(others::contains).toList()) + ".");
        }
        if (missing.size() > elsewhere.size()) {
            warnings.add("Highlighted nodes that have no shape in the models drawn: "
                    + (missing.size() - elsewhere.size()) + ".");
        }
        if (!emphasis.colours().heading().isEmpty()
                && emphasis.colours().legend(shown).isEmpty()) {
            warnings.add("Nothing that is drawn has a value for "
                    + emphasis.colours().heading() + ", so nothing is coloured.");
        }
        return warnings;
    }

    public static String gaps(List<Scene.Gap> gaps) {
        return "Not drawn, since no shape could be made: " + gaps.size() + ". "
                + gaps.stream().limit(NAMED).map(DrawingWarnings::sentence).collect(Collectors.joining(" "))
                + (gaps.size() > NAMED ? " 'ifcgraph shapes' lists them all." : "");
    }

    /** A problem starts with the instance at fault, which may be the product itself. */
    private static String sentence(Scene.Gap gap) {
        String product = gap.ref().ifcType() + " #" + gap.ref().stepId() + ": ";
        return (gap.problem().startsWith(product) ? "" : product)
                + gap.problem()
                + (gap.problem().endsWith(".") ? "" : ".");
    }
}
