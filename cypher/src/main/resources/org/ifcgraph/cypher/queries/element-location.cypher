// The structure that contains an element, and those that only reference it.
//
// An element without a container has its parent's location, and `through` names the parent: what it is a part of, is nested in,
// voids, fills, projects from, adheres to or is a port of.
// `relation` is 'contained', 'referenced', or 'aggregated' for what is itself a part of a structure, such as a space.
//
// $object (text): The element's GlobalId or STEP id.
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
MATCH SHORTEST 1 (o)
      ((child WHERE NOT EXISTS { (child)<-[:RelatedElements]-(:IfcRelContainedInSpatialStructure) })
        <-[:RelatedObjects|RelatedOpeningElement|RelatedBuildingElement|RelatedFeatureElement|RelatedSurfaceFeatures|RelatingPort]-
        (:IfcRelAggregates|IfcRelNests|IfcRelVoidsElement|IfcRelFillsElement|IfcRelProjectsElement|IfcRelAdheresToElement|IfcRelConnectsPortToElement)
        -[:RelatingObject|RelatingBuildingElement|RelatingOpeningElement|RelatingElement|RelatedElement]->
        (:!IfcSpatialElement&!IfcSpatialStructureElement))*
      (holder)
WITH o, holder, size(child) AS distance
MATCH (holder)<-[:RelatedElements|RelatedObjects]-(rel)-[:RelatingStructure|RelatingObject]->(s)
WITH o, holder, distance, s,
     CASE WHEN rel:IfcRelContainedInSpatialStructure THEN 0
          WHEN rel:IfcRelAggregates AND s:IfcSpatialElement|IfcSpatialStructureElement THEN 1
          WHEN rel:IfcRelReferencedInSpatialStructure THEN 2 END AS kind
WHERE kind IS NOT NULL
WITH o, s, kind, holder ORDER BY kind, distance, holder.stepId
WITH o, s, min(kind) AS kind, head(collect(holder)) AS holder
RETURN o.model AS model, o.stepId AS objectStepId, ['contained', 'aggregated', 'referenced'][kind] AS relation,
       s.stepId AS stepId, s.ifcType AS ifcType, s.GlobalId AS GlobalId, s.Name AS Name,
       CASE WHEN holder <> o THEN holder.stepId END AS through
ORDER BY model, objectStepId, kind, stepId
