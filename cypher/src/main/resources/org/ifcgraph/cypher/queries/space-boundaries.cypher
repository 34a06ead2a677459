// Space boundaries, each with its space and the element that forms it.
//
// A virtual boundary may have no element.
//
// $object (text, optional): The GlobalId or STEP id of a space or a bounding element. Default: all boundaries.
// $model (text, optional): The model's name. Default: every model.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect([m.name, m.loadId]) AS whole
CALL (whole) {
  MATCH (o:IfcInstance {GlobalId: $object})
  RETURN o
  UNION
  UNWIND [pair IN whole WHERE toString($object) =~ '#?[0-9]{1,19}'] AS pair
  MATCH (o:IfcInstance {model: pair[0], stepId: toIntegerOrNull(replace(toString($object), '#', ''))})
  RETURN o
  UNION
  UNWIND CASE WHEN $object IS NULL THEN [true] ELSE [] END AS everything
  MATCH (o:IfcRelSpaceBoundary)
  RETURN o
}
WITH o WHERE [o.model, o.loadId] IN whole
UNWIND [o] + [(o)<-[:RelatingSpace|RelatedBuildingElement]-(n) | n] AS boundary
WITH DISTINCT boundary WHERE boundary:IfcRelSpaceBoundary
OPTIONAL MATCH (boundary)-[:RelatingSpace]->(space)
OPTIONAL MATCH (boundary)-[:RelatedBuildingElement]->(element)
RETURN boundary.model AS model, space.stepId AS spaceStepId, space.Name AS space, boundary.stepId AS boundaryStepId,
       boundary.PhysicalOrVirtualBoundary AS physicalOrVirtual, boundary.InternalOrExternalBoundary AS internalOrExternal,
       element.stepId AS elementStepId, element.ifcType AS elementType, element.Name AS element
ORDER BY model, spaceStepId, boundaryStepId
