package org.ifcgraph.validation.internal.explain;

import java.util.Map;
import java.util.Optional;

/** What some functions and global rules of IFC are for. Their code has loops, so it cannot be worded as an expression can. */
final class Purposes {
    private static final Map<String, String> BY_NAME = Map.ofEntries(
            Map.entry("IfcShapeRepresentationTypes", "the items are of the kinds that the RepresentationType allows"),
            Map.entry(
                    "IfcTopologyRepresentationTypes", "the items are of the kinds that the RepresentationType allows"),
            Map.entry("IfcUniquePropertyName", "the properties have different names"),
            Map.entry("IfcUniqueQuantityNames", "the quantities have different names"),
            Map.entry("IfcUniquePropertySetNames", "the property sets have different names"),
            Map.entry("IfcUniqueDefinitionNames", "the object's property sets have different names"),
            Map.entry("IfcUniquePropertyTemplateNames", "the property templates have different names"),
            Map.entry("IfcCorrectDimensions", "the dimensional exponents are those of the unit type"),
            Map.entry("IfcCorrectLocalPlacement", "a 3D placement is relative only to a 3D placement"),
            Map.entry("IfcCorrectUnitAssignment", "each type of unit is assigned only once"),
            Map.entry("IfcCorrectObjectAssignment", "the objects are of the kind that RelatedObjectsType names"),
            Map.entry(
                    "IfcCorrectFillAreaStyle",
                    "the style has at most one colour, and does not mix hatching with tiles"),
            Map.entry("IfcConsecutiveSegments", "each segment starts where the one before it ends"),
            Map.entry("IfcLoopHeadToTail", "each edge starts where the one before it ends"),
            Map.entry("IfcPathHeadToTail", "each edge starts where the one before it ends"),
            Map.entry(
                    "IfcConstraintsParamBSpline",
                    "the degree, the knots and their multiplicities fit the control points"),
            Map.entry("IfcCurveWeightsPositive", "all weights are positive"),
            Map.entry("IfcSurfaceWeightsPositive", "all weights are positive"),
            Map.entry(
                    "IfcTaperedSweptAreaProfiles",
                    "the end profile is of the same kind as the start profile, or is derived from it"),
            Map.entry("IfcValidCalendarDate", "the day exists in that month and year"),
            Map.entry("IfcValidTime", "a time with seconds also has minutes"),
            Map.entry("IfcSingleProjectInstance", "the model has at most one IfcProject"),
            Map.entry(
                    "IfcRepresentationContextSameWCS",
                    "all geometric representation contexts have the same world coordinate system"));

    private Purposes() {}

    static Optional<String> of(String functionOrRule) {
        return Optional.ofNullable(BY_NAME.get(functionOrRule));
    }
}
