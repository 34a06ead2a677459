package org.ifcgraph.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.resolver.Models.RESOLVER;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    private static final String DOORS = """
            #1=IFCDOOR('A',$,'Own',$,$,$,$,$,2.1,0.9%1$s);#2=IFCDOOR('B',$,'Inherits',$,$,$,$,$,2.1,$%1$s);#3=IFCDOOR('C',$,'Bare',$,$,$,$,$,$,$%1$s);
            #4=IFCDOORSTYLE('T',$,'Type',$,$,(#10),$,$,.NOTDEFINED.,.NOTDEFINED.,.F.,.F.);#5=IFCRELDEFINESBYTYPE('R',$,$,$,(#1,#2),#4);
            #10=IFCPROPERTYSET('S',$,'Pset_DoorCommon',$,(#11,#12));#11=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('EI30'),$);
            #12=IFCPROPERTYENUMERATEDVALUE('No. of uses',$,(IFCLABEL('a'),IFCLABEL('b')),$);
            #13=IFCPROPERTYSET('U',$,'Pset_DoorCommon',$,(#14));#14=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('EI60'),$);
            #15=IFCRELDEFINESBYPROPERTIES('V',$,$,$,(#1),#13);#16=IFCRELDEFINESBYPROPERTIES('W',$,$,$,(#1),#17);
            #17=IFCELEMENTQUANTITY('X',$,'Base Quantities',$,$,(#18));#18=IFCQUANTITYAREA('Area',$,$,1.89%2$s);""";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"IFC2X3|''|''", "IFC4|,$,$,$|,$"})
    void theShorthandCoversPropertiesAndQuantitiesAndFallsBackToTheType(
            String schema, String doorTail, String quantityTail) {
        String model = Models.load("doors-" + schema, schema, DOORS.formatted(doorTail, quantityTail));

        Schedule schedule = schedule(
                model,
                "IfcDoor",
                "Name",
                "W=OverallWidth",
                "Pset_DoorCommon.FireRating",
                "Base Quantities.Area",
                "Uses='Pset_DoorCommon'.No. of uses");

        assertThat(schedule.headings())
                .containsExactly("Name", "W", "Pset_DoorCommon.FireRating", "Base Quantities.Area", "Uses");
        assertThat(rows(schedule)).containsExactly("Own|0.9|EI60|1.89|a,b", "Inherits||EI30||a,b", "Bare||||");
        assertThat(rows(schedule(model, "IfcDoorStyle", "Pset_DoorCommon.FireRating")))
                .containsExactly("EI30");
    }

    @Test
    void aColumnThatTheSchemaRulesOutIsAnError() {
        assertThatThrownBy(() -> schedule(Models.load(Fixtures.sample()), "IfcDoor", "OverallWidht"))
                .hasMessageContaining("Did you mean OverallWidth?");
    }

    @Test
    void theColumnsCanComeFromATableInTheModel() {
        String model = Models.load(
                "table",
                "IFC4",
                DOORS.formatted(",$,$,$", ",$")
                        + "#30=IFCTABLE($,$,(#31,#32));#31=IFCTABLECOLUMN('w','Width',$,$,#33);#32=IFCTABLECOLUMN('none',$,$,$,$);#33=IFCREFERENCE($,'OverallWidth',$,$,$);");

        Schedule schedule = RESOLVER.schedule(Roots.ofType("IfcDoor").in(model), RESOLVER.columns(model, 30));

        assertThat(schedule.headings()).containsExactly("Width");
        assertThat(rows(schedule)).containsExactly("0.9", "", "");
    }

    @Test
    void moreRowsTakeNoMoreStatements() {
        List<Integer> counts = Stream.of(1, 300)
                .map(doors -> {
                    String model = Models.load(
                            "rows-" + doors,
                            "IFC4",
                            IntStream.rangeClosed(1, doors)
                                    .mapToObj("#%d=IFCDOOR('%<d',$,$,$,$,$,$,$,$,$,$,$,$);"::formatted)
                                    .collect(Collectors.joining()));
                    AtomicInteger statements = new AtomicInteger();
                    Graph counted = (Graph) Proxy.newProxyInstance(
                            getClass().getClassLoader(), new Class<?>[] {Graph.class}, (proxy, method, arguments) -> {
                                statements.incrementAndGet();
                                return method.invoke(Models.GRAPH, arguments);
                            });
                    assertThat(IfcResolver.of(counted)
                                    .schedule(
                                            Roots.ofType("IfcDoor").in(model),
                                            List.of(Schedule.Column.parse("Name"), Schedule.Column.parse("A.B")))
                                    .rows())
                            .hasSize(doors);
                    return statements.get();
                })
                .toList();

        assertThat(counts.get(1)).isEqualTo(counts.get(0));
    }

    private static Schedule schedule(String model, String type, String... columns) {
        return RESOLVER.schedule(
                Roots.ofType(type).in(model),
                Stream.of(columns).map(Schedule.Column::parse).toList());
    }

    private static List<String> rows(Schedule schedule) {
        return schedule.rows().stream()
                .map(row -> row.cells().stream()
                        .map(cell -> cell.stream().map(Value::text).collect(Collectors.joining(",")))
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
