// Openings, each with the element that it is cut into and what fills it.
//
// $object (text, optional): The GlobalId or STEP id of a host, an opening or a filling. Default: all openings.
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
  MATCH (o:IfcOpeningElement)
  RETURN o
}
WITH o WHERE [o.model, o.loadId] IN whole
UNWIND [o] + [(o)<-[:RelatingBuildingElement]-()-[:RelatedOpeningElement]->(n) | n]
           + [(o)<-[:RelatedBuildingElement]-()-[:RelatingOpeningElement]->(n) | n] AS opening
WITH DISTINCT opening WHERE opening:IfcOpeningElement
OPTIONAL MATCH (opening)<-[:RelatedOpeningElement]-()-[:RelatingBuildingElement]->(host)
OPTIONAL MATCH (opening)<-[:RelatingOpeningElement]-()-[:RelatedBuildingElement]->(filling)
RETURN DISTINCT opening.model AS model, host.stepId AS hostStepId, host.ifcType AS hostType, host.Name AS host,
       opening.stepId AS openingStepId, opening.Name AS opening,
       filling.stepId AS fillingStepId, filling.ifcType AS fillingType, filling.Name AS filling
ORDER BY model, hostStepId, openingStepId, fillingStepId
