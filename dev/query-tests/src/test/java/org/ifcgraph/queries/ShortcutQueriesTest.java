package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;

class ShortcutQueriesTest {
    private static String rel(int stepId, String entity, String ends) {
        return "#%d=IFCREL%s('r%d',$,$,$,%s);\n".formatted(stepId, entity, stepId, ends);
    }

    private static String enriched(String name, CharSequence instances) {
        return Queries.load(name, Fixtures.file("IFC4", instances.toString()), Queries.OPTIONS.withEnrich(true));
    }

    private static String sample() {
        return Queries.enriched(Fixtures.sample());
    }

    @Test
    void aRouteTakesTheFewestDoorsAndNoWalls() {
        StringBuilder text = new StringBuilder("#9=IFCWALL('w',$,$,$,$,$,$,$,$);\n");
        for (int i = 1; i <= 5; i++) {
            text.append(
                    "#%d=IFCSPACE('s%1$d',$,'S%1$d',$,$,$,$,$,$,$,$);#1%1$d=IFCDOOR('d%1$d',$,'D%1$d',$,$,$,$,$,$,$,$,$,$);\n"
                            .formatted(i));
        }
        int id = 100;
        // The doors make the ring 1, 2, 3, 4, and the wall lies between 1 and 5.
        for (String ends : "#1,#11 #2,#11 #2,#12 #3,#12 #3,#13 #4,#13 #4,#14 #1,#14 #1,#9 #5,#9".split(" ")) {
            text.append(rel(id++, "SPACEBOUNDARY", ends + ",$,.PHYSICAL.,.INTERNAL."));
        }
        String model = enriched("ring", text);

        Queries.ask(model, "route", "from", "S1", "to", "#4").is("""
                step | door | Name | assumed
                0    | -    | S1   | -
                1    | D4   | S4   | false""");
        assertThat(Queries.ask(model, "route", "from", "s2", "to", 4).rows()).hasSize(3);
        assertThat(Queries.ask(model, "route", "from", "S1", "to", "S5").rows()).isEmpty();
    }

    @Test
    void aDoorThatBoundsNoSpaceJoinsThoseOfItsWall() {
        Queries.ask(sample(), "route", "from", "Lobby", "to", "Heating plant room")
                .is("""
                door            | Name       | assumed
                -               | Lobby      | -
                Plant room door | Plant room | true""");
    }

    @Test
    void theFlowIsFollowedBothWays() {
        Queries.ask(sample(), "downstream", "object", 141).is("""
                distance | Name      | through | systems
                1        | Flow pipe | -       | [Heating]
                2        | Radiator  | 142     | [Heating]""");
        assertThat(Queries.ask(sample(), "upstream", "object", 143).column("Name"))
                .isEqualTo("Flow pipe, Boiler");
        assertThat(Queries.ask(sample(), "upstream", "object", 141).rows()).isEmpty();
    }

    @Test
    void aLoopEndsAndAnotherSystemOrAnOpenDirectionIsNotEntered() {
        StringBuilder text = new StringBuilder("#8=IFCSYSTEM('a',$,'A',$,$);#9=IFCSYSTEM('b',$,'B',$,$);\n");
        for (int i = 1; i <= 5; i++) {
            text.append("#%d=IFCPIPESEGMENT('p%1$d',$,'P%1$d',$,$,$,$,$,$);\n".formatted(i));
        }
        int id = 100;
        for (String link : List.of("1 2 SOURCE", "2 3 SOURCE", "3 1 SOURCE", "3 4 SOURCE", "5 2 SOURCEANDSINK")) {
            String[] parts = link.split(" ");
            text.append(
                            "#%d=IFCDISTRIBUTIONPORT('%1$d',$,$,$,$,$,$,.%s.,$,$);#%d=IFCDISTRIBUTIONPORT('%3$d',$,$,$,$,$,$,$,$,$);\n"
                                    .formatted(id, parts[2], id + 1))
                    .append(rel(id + 2, "NESTS", "#" + parts[0] + ",(#" + id + ")"))
                    .append(rel(id + 3, "NESTS", "#" + parts[1] + ",(#" + (id + 1) + ")"))
                    .append(rel(id + 4, "CONNECTSPORTS", "#" + (id + 1) + ",#" + id + ",$"));
            id += 5;
        }
        String model = enriched(
                "loop",
                text + rel(10, "ASSIGNSTOGROUP", "(#1,#2,#3,#5),$,#8") + rel(11, "ASSIGNSTOGROUP", "(#4),$,#9"));

        assertThat(Queries.ask(model, "downstream", "object", 1).column("Name")).isEqualTo("P2, P3");
        assertThat(Queries.ask(model, "downstream", "object", 1, "undirected", true)
                        .column("Name"))
                .isEqualTo("P2, P3, P5");
    }

    @Test
    void quantitiesAreSummedInSiAndCountedOnce() {
        Queries.ask(sample(), "quantities", "quantity", "Length", "by", "storey")
                .is("""
                ifcType | material | storey       | quantity                      | elements | total
                IfcWall | -        | First floor  | Qto_WallBaseQuantities.Length | 1        | 8.0
                IfcWall | -        | Ground floor | Qto_WallBaseQuantities.Length | 2        | 13.0""");
        assertThat(Queries.ask(sample(), "quantities", "quantity", "GrossVolume").rows().stream()
                        .map(row -> row.get("total")))
                .containsExactlyInAnyOrder(7.2, 7.2, 2.25);
    }

    @Test
    void onAPlainModelTheySayToEnrichIt() {
        String plain = Queries.sample();
        assertThatThrownBy(() -> Queries.ask(plain, "quantities")).hasMessageContaining("Run 'ifcgraph enrich' first");
        assertThatThrownBy(() -> NamedQuery.named("route").warningsFor(List.of(Queries.GRAPH.model(plain))))
                .hasMessageContaining("Run 'ifcgraph enrich' first");
        assertThat(NamedQuery.named("route")
                        .warningsFor(List.of(Queries.GRAPH.model(plain), Queries.GRAPH.model(sample()))))
                .hasSize(1);
    }
}
