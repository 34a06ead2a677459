// The systems that serve a building, storey, space or zone.
//
// A system serves a structure through IfcRelServicesBuildings or, from IFC4X3 on, IfcRelReferencedInSpatialStructure.
// Systems that serve a structure above this one, or a member of this zone, count too: `through` names the nearest.
//
// $object (text): The GlobalId or STEP id of the structure or zone.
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
}
WITH o WHERE [o.model, o.loadId] IN whole
MATCH (o) ((:IfcZone)<-[:RelatingGroup]-()-[:RelatedObjects]->())* (member)
WITH DISTINCT o, member
MATCH (member) ((child)<-[:RelatedObjects]-(:IfcRelAggregates)-[:RelatingObject]->())* (served)
WITH o, served, min(size(child)) AS distance
MATCH (served)<-[:RelatedBuildings|RelatingStructure]-(rel)-[:RelatingSystem|RelatedElements]->(system)
WITH o, system, served, rel ORDER BY distance, served.stepId
WHERE system:IfcSystem AND system <> o AND NOT rel:IfcRelContainedInSpatialStructure
WITH o, system, head(collect(served)) AS served
RETURN o.model AS model, o.stepId AS objectStepId, system.stepId AS stepId, system.ifcType AS ifcType, system.GlobalId AS GlobalId, system.Name AS Name,
       CASE WHEN served <> o THEN served.stepId END AS through
ORDER BY model, objectStepId, stepId
