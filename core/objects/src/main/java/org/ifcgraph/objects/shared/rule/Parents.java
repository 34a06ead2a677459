package org.ifcgraph.objects.shared.rule;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.instances.shared.Instance;

/** The relationships that lead from an object to its parent or container, in order of precedence. */
public enum Parents {
    CONTAINED("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure", "IfcRoot"),
    AGGREGATED("IfcRelAggregates", "RelatedObjects", "RelatingObject", "IfcRoot"),
    NESTED("IfcRelNests", "RelatedObjects", "RelatingObject", "IfcRoot"),
    VOIDS("IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement", "IfcElement"),
    FILLS("IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement", "IfcElement"),
    PROJECTS("IfcRelProjectsElement", "RelatedFeatureElement", "RelatingElement", "IfcFeatureElement"),
    ADHERES("IfcRelAdheresToElement", "RelatedSurfaceFeatures", "RelatingElement", "IfcFeatureElement"),
    PORT("IfcRelConnectsPortToElement", "RelatingPort", "RelatedElement", "IfcPort");

    private static final List<Parents> ALL = List.of(values());

    private final String relationship;
    private final String child;
    private final String parent;
    private final String childEntity;

    Parents(String relationship, String child, String parent, String childEntity) {
        this.relationship = relationship;
        this.child = child;
        this.parent = parent;
        this.childEntity = childEntity;
    }

    /** The instances above an object through this relationship, sorted by GlobalId. */
    public List<Instance> above(Instance object) {
        return object.isA(childEntity) ? Refs.across(object, relationship, child, parent) : List.of();
    }

    /** The object's parents, which do not include its container. */
    public static List<Instance> of(Instance object) {
        return above(object, ALL.subList(1, ALL.size()));
    }

    /** Its containers, then its parents. */
    static List<Instance> withContainers(Instance object) {
        return above(object, ALL);
    }

    private static List<Instance> above(Instance object, List<Parents> ways) {
        List<Instance> found = new ArrayList<>();
        ways.forEach(way -> found.addAll(way.above(object)));
        return found;
    }
}
