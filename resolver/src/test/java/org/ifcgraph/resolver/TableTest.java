package org.ifcgraph.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.ifcgraph.cypher.shared.statement.InsideTransaction;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.objects.IfcObjects;
import org.ifcgraph.objects.KeyUse;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final String DOORS = """
            #1=IFCPROJECT('P',$,$,$,$,$,$,$,#2);#2=IFCUNITASSIGNMENT((#3,#5));#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #4=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);#5=IFCMONETARYUNIT('EUR');
            #10=IFCDOOR('A',$,'=1+1',$,$,$,$,$,2100.,900.,$,$,$);#11=IFCDOOR('B',$,' a\\X\\01_x0041_',$,$,$,$,$,$,$,$,$,$);
            #20=IFCPROPERTYSINGLEVALUE('Reach',$,IFCLENGTHMEASURE(120.),#4);#21=IFCPROPERTYSINGLEVALUE('Price',$,IFCMONETARYMEASURE(5.),$);
            #22=IFCPROPERTYSINGLEVALUE('Due',$,IFCDATE('2026-03-01'),$);#23=IFCPROPERTYSINGLEVALUE('Open',$,IFCBOOLEAN(.T.),$);
            #24=IFCPROPERTYSINGLEVALUE('Reach',$,IFCLENGTHMEASURE(500.),$);#25=IFCPROPERTYSINGLEVALUE('Long',$,IFCTEXT('%s'),$);
            #30=IFCPROPERTYSET('S',$,'Set',$,(#20,#21,#22,#23));#31=IFCRELDEFINESBYPROPERTIES('R',$,$,$,(#10),#30);
            #32=IFCPROPERTYSET('T',$,'Set',$,(#24,#25));#33=IFCPROPERTYSET('U',$,'My.Set',$,(#23));#34=IFCPROPERTYSET('V',$,'Tag',$,(#23));
            #35=IFCPROPERTYSET('W',$,'a=b [c]',$,(#23));#36=IFCRELDEFINESBYPROPERTIES('Q',$,$,$,(#11),IFCPROPERTYSETDEFINITIONSET((#32,#33,#34,#35)));
            """.formatted("x".repeat(40_000));

    private static Table table(String model, String type, Table.Units units, String... columns) {
        return Models.RESOLVER.table(
                Roots.ofType(type).in(model),
                Stream.of(columns).map(Schedule.Column::parse).toList(),
                units);
    }

    private static Table doors(Table.Units units, String... columns) {
        return table(Models.load("schedule-doors", "IFC4", DOORS), "IfcDoor", units, columns);
    }

    private static List<String> row(Table table, int row) {
        return table.schedule().rows().get(row).cells().stream()
                .map(cell -> cell.stream().map(Value::text).collect(Collectors.joining(",")))
                .toList();
    }

    @Test
    void noColumnsGiveEveryPropertyAndAStarOneSets() {
        assertThat(doors(Table.Units.AS_STORED).schedule().headings())
                .containsExactly(
                        "Name",
                        "My.Set.Open",
                        "Set.Due",
                        "Set.Long",
                        "Set.Open",
                        "Set.Price",
                        "Set.Reach",
                        "Tag.Open",
                        "a=b [c].Open");
        assertThat(doors(Table.Units.AS_STORED, "'My.Set'.*", "Name", "T=Tag.*")
                        .schedule()
                        .headings())
                .containsExactly("My.Set.Open", "Name", "T.Open");
    }

    @Test
    void siConvertsPropertiesAndPathsAndWarnsOfWhatItCannot() {
        String path = "IsDefinedBy.RelatingPropertyDefinition.HasProperties['Reach'].NominalValue";
        Table table = doors(Table.Units.SI, "Set.Reach", "OverallWidth", path, "Set.Price");

        assertThat(row(table, 0)).containsExactly("1.2", "0.9", "1.2", "5.0");
        assertThat(row(table, 1)).containsExactly("0.5", "", "0.5", "");
        assertThat(table.units(0)).containsExactly("m");
        assertThat(table.warnings()).singleElement().asString().contains("cannot be converted", "Set.Price (EUR)");
        assertThat(doors(Table.Units.AS_STORED, "Set.Reach").warnings())
                .singleElement()
                .asString()
                .contains("Set.Reach (cm, mm)", "--si");
    }

    @Test
    void theColumnsWithAnAtTellWhatAnObjectHas() {
        Table table = table(
                Models.load(Fixtures.sample()),
                "IfcWall",
                Table.Units.AS_STORED,
                "@type",
                "@predefinedType",
                "@storey",
                "@container",
                "@materials",
                "@classifications",
                "@origin");

        assertThat(row(table, 0))
                .containsExactly(
                        "External wall 300",
                        "STANDARD",
                        "Ground floor",
                        "Ground floor",
                        "Brick,Mineral wool,Concrete block",
                        "20.10.1",
                        "0.0,0.0,0.0");
        assertThatThrownBy(() -> doors(Table.Units.SI, "@floor")).hasMessageContaining("@storey");
    }

    @Test
    void anEmptyColumnNamesWhatMayHaveBeenMeant() {
        assertThat(doors(Table.Units.SI, "Set.Raech", "Other.Due", "Sett.*", "My.Set.Open")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("Set.Raech is empty", "nearest names: Set.Reach"),
                        warning -> assertThat(warning).contains("Set.Due"),
                        warning -> assertThat(warning).contains("Set.*"),
                        warning -> assertThat(warning).contains("needs quotes: 'My.Set'.Open"));
        assertThatThrownBy(() -> doors(Table.Units.SI, "Tag.Open"))
                .isInstanceOf(PathException.class)
                .hasMessageContaining("needs quotes: 'Tag'.Open");
        assertThatThrownBy(() -> doors(Table.Units.SI, "a=b [c].Open"))
                .hasMessageContaining("needs quotes: 'a=b [c]'.Open");
    }

    @Test
    void everyColumnThatDescribeListsGivesThatManyValues() {
        for (String model : List.of(
                Models.load("schedule-doors", "IFC4", DOORS), Models.load(Fixtures.ifc("faults/predefined.ifc")))) {
            List<KeyUse> keys = IfcObjects.of(Models.GRAPH, model).describe("IfcDoor");
            Schedule schedule = table(
                            model,
                            "IfcDoor",
                            Table.Units.SI,
                            keys.stream().map(KeyUse::column).toArray(String[]::new))
                    .schedule();

            assertThat(IntStream.range(0, keys.size())
                            .mapToObj(i -> schedule.rows().stream()
                                    .filter(row -> !row.cells().get(i).isEmpty())
                                    .count()))
                    .hasSizeGreaterThan(8)
                    .containsExactlyElementsOf(keys.stream().map(KeyUse::count).toList());
        }
    }

    @Test
    void aWorkbookHasTypedCellsUnitsAndNoFormula() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> warnings =
                doors(Table.Units.AS_STORED, "Name", "OverallWidth", "Set.*").writeWorkbook(out);

        try (ReadableWorkbook book = new ReadableWorkbook(new java.io.ByteArrayInputStream(out.toByteArray()))) {
            List<Row> rows = book.getFirstSheet().read();
            assertThat(rows.get(0).stream().skip(4).map(cell -> cell.getText()))
                    .containsExactly(
                            "Name",
                            "OverallWidth [mm]",
                            "Set.Due",
                            "Set.Long",
                            "Set.Open",
                            "Set.Price [EUR]",
                            "Set.Reach",
                            "Set.Reach unit");
            assertThat(rows.get(1).getCell(4).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get(1).getCell(4).getText()).isEqualTo("=1+1");
            assertThat(rows.get(2).getCell(4).getText()).isEqualTo(" a_x0001__x005F_x0041_");
            assertThat(rows.get(1).getCell(5).asNumber()).isEqualByComparingTo("900");
            assertThat(rows.get(1).getCell(6).asDate()).isEqualTo(LocalDateTime.of(2026, 3, 1, 0, 0));
            assertThat(rows.get(1).getCell(8).asBoolean()).isTrue();
            assertThat(rows.get(2).getCell(7).getText()).hasSize(32_767).endsWith("\u2026");
            assertThat(rows.get(2).getCell(11).getText()).isEqualTo("mm");
        }
        assertThat(warnings).singleElement().asString().contains("32767");
    }

    @Test
    void morePropertyColumnsTakeNoMoreStatements() {
        String model = Models.load("schedule-doors", "IFC4", DOORS);
        List<Integer> counts = new ArrayList<>();
        for (List<String> columns :
                List.of(List.of("Set.Reach"), List.of("Set.Reach", "Set.Price", "Set.Due", "'Tag'.Open"))) {
            AtomicInteger statements = new AtomicInteger();
            InsideTransaction counting = statement -> {
                statements.incrementAndGet();
                return Models.GRAPH.stream(statement);
            };
            IfcResolver.of(counting)
                    .schedule(
                            Roots.ofType("IfcDoor").in(model),
                            columns.stream().map(Schedule.Column::parse).toList());
            counts.add(statements.get());
        }
        assertThat(counts.get(1)).isEqualTo(counts.get(0));
    }
}
