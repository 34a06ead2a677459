package org.ifcgraph.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.objects.Stores.rel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.statement.InsideTransaction;
import org.junit.jupiter.api.Test;

class LocationTest {
    private static final String BUILDING = """
            #1=IFCPROJECT('p',$,'P',$,$,$,$,$,#2);
            #2=IFCUNITASSIGNMENT((#3));
            #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #10=IFCBUILDINGSTOREY('b',$,'Ground',$,$,$,$,$,$,0.);
            #11=IFCBUILDINGSTOREY('a',$,'First',$,$,$,$,$,$,3000.);
            #12=IFCSPACE('s',$,'Room',$,$,$,$,$,$,$,$);
            """ + rel(13, "AGGREGATES", "#10,(#12)");

    private static String element(int stepId, String entity) {
        return "#%d=IFC%s('e%d',$,$,$,$,$,$,$,$);\n".formatted(stepId, entity, stepId);
    }

    private static String where(IfcObject object) {
        return object.container().map(Ref::label).orElse("-") + "/"
                + object.storey().map(Ref::label).orElse("-");
    }

    @Test
    void everyKindOfParentLeadsToItsContainerAndStorey() {
        String model = Stores.load(
                "parents",
                "IFC4X3_ADD2",
                BUILDING
                        + element(100, "WALL")
                        + element(101, "MEMBER")
                        + element(102, "MEMBER")
                        + element(103, "OPENINGELEMENT")
                        + element(104, "DOOR")
                        + element(105, "PROJECTIONELEMENT")
                        + element(106, "SURFACEFEATURE")
                        + element(107, "DISTRIBUTIONPORT")
                        + rel(20, "CONTAINEDINSPATIALSTRUCTURE", "(#100),#12")
                        + rel(21, "AGGREGATES", "#100,(#101)")
                        + rel(22, "NESTS", "#101,(#102)")
                        + rel(23, "VOIDSELEMENT", "#100,#103")
                        + rel(24, "FILLSELEMENT", "#103,#104")
                        + rel(25, "PROJECTSELEMENT", "#100,#105")
                        + rel(26, "ADHERESTOELEMENT", "#100,(#106)")
                        + rel(27, "CONNECTSPORTTOELEMENT", "#107,#104"));
        for (int stepId = 100; stepId <= 107; stepId++) {
            assertThat(where(Stores.object(model, stepId))).as("#" + stepId).isEqualTo("Room/Ground");
        }
        assertThat(where(Stores.object(model, 12))).isEqualTo("-/Ground");
        assertThat(where(Stores.object(model, 10))).isEqualTo("-/-");
    }

    @Test
    void ofTwoContainersTheFirstGlobalIdCountsAndCyclesEnd() {
        String model = Stores.load(
                "tangles",
                "IFC4",
                BUILDING
                        + element(100, "WALL")
                        + element(101, "WALL")
                        + element(102, "WALL")
                        + element(103, "WALL")
                        + element(104, "WALL")
                        + rel(20, "CONTAINEDINSPATIALSTRUCTURE", "(#100),#10")
                        + rel(21, "CONTAINEDINSPATIALSTRUCTURE", "(#100),#11")
                        + rel(22, "AGGREGATES", "#101,(#102,#103)")
                        + rel(23, "AGGREGATES", "#102,(#101)")
                        + rel(24, "NESTS", "#100,(#103)")
                        + rel(25, "AGGREGATES", "#104,(#104)")
                        + rel(26, "AGGREGATES", "#12,(#10)"));
        assertThat(Stores.all(Stores.BOLT, model, "IfcWall").stream().map(LocationTest::where))
                .containsExactly("First/First", "-/-", "-/-", "First/First", "-/-");
        assertThat(Stores.all(Stores.LOCAL, model, "IfcSpatialElement").stream().map(LocationTest::where))
                .containsExactly("-/-", "-/-", "-/Ground");
    }

    @Test
    void aVeryDeepTreeNeitherOverflowsNorIsWalkedTwice() {
        StringBuilder deep = new StringBuilder(BUILDING + rel(20, "CONTAINEDINSPATIALSTRUCTURE", "(#5100),#11"));
        for (int stepId = 100; stepId <= 5100; stepId++) {
            deep.append(element(stepId, "WALL"))
                    .append(
                            stepId < 5100
                                    ? rel(10_000 + stepId, "AGGREGATES", "#%d,(#%d)".formatted(stepId + 1, stepId))
                                    : "");
        }
        assertThat(Stores.all(Stores.LOCAL, Stores.load("deep", "IFC4", deep.toString()), "IfcWall").stream()
                        .map(LocationTest::where))
                .hasSize(5001)
                .containsOnly("First/First");
    }

    @Test
    void theOriginFollowsTheWholeChainAndIsMissingWhereThatCannotBeDone() {
        String model = Stores.load("origins", "IFC4", BUILDING + """
                #20=IFCCARTESIANPOINT((1000.,0.,3000.));
                #21=IFCDIRECTION((0.,2.,0.));
                #22=IFCAXIS2PLACEMENT3D(#20,$,#21);
                #23=IFCLOCALPLACEMENT($,#22);
                #24=IFCCARTESIANPOINT((500.,100.));
                #25=IFCAXIS2PLACEMENT2D(#24,$);
                #26=IFCLOCALPLACEMENT(#23,#25);
                #27=IFCLOCALPLACEMENT(#28,#25);
                #28=IFCLOCALPLACEMENT(#27,#25);
                #29=IFCLOCALPLACEMENT(#999,#25);
                #30=IFCGRIDPLACEMENT($,$);
                #31=IFCLOCALPLACEMENT(#30,#25);
                #100=IFCWALL('w0',$,$,$,$,#26,$,$,$);
                #101=IFCWALL('w1',$,$,$,$,#27,$,$,$);
                #102=IFCWALL('w2',$,$,$,$,#29,$,$,$);
                #103=IFCWALL('w3',$,$,$,$,#31,$,$,$);""");
        assertThat(Stores.all(Stores.BOLT, model, "IfcWall"))
                .extracting(wall -> wall.origin().orElse(null))
                .containsExactly(new Origin(0.9, 0.5, 3), null, null, null);
    }

    @Test
    void theNumberOfStatementsDoesNotGrowWithTheObjectsOfAPage() {
        List<Integer> counts = new ArrayList<>();
        for (int walls : new int[] {2, 200}) {
            StringBuilder text = new StringBuilder(BUILDING);
            for (int i = 100; i < 100 + walls; i++) {
                text.append(element(i, "WALL"))
                        .append(rel(1000 + i, "CONTAINEDINSPATIALSTRUCTURE", "(#" + i + "),#12"));
            }
            String model = Stores.load("counted", "IFC4", text.toString());
            AtomicInteger statements = new AtomicInteger();
            InsideTransaction counting = statement -> {
                statements.incrementAndGet();
                return Stores.BOLT.stream(statement);
            };
            assertThat(Stores.all(counting, model, "IfcWall")).hasSize(walls);
            counts.add(statements.get());
        }
        assertThat(counts.get(1)).isEqualTo(counts.get(0));
    }

    @Test
    void aStreamOverAModelThatIsReplacedEndsInAnError() {
        String model = Stores.load("replaced", "IFC4", element(100, "WALL"));
        try (Stream<IfcObject> walls = IfcObjects.of(Stores.BOLT, model).ofType("IfcWall")) {
            assertThatThrownBy(() -> walls.forEach(wall -> Stores.load("replaced", "IFC4", element(101, "WALL"))))
                    .hasMessageContaining("was replaced or dropped");
        }
        assertThatThrownBy(() -> IfcObjects.of(Stores.BOLT, model).ofType("IfcWal"))
                .hasMessageContaining("Did you mean IfcWall?");
    }
}
