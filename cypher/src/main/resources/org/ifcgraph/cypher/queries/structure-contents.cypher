// What a storey, space or zone contains and references.
//
// `relation` is 'contains', 'references', or 'groups' for the members of an IfcZone. A zone also has the contents of its
// members; `through` names the member, or with $deep the part, that holds them.
//
// $object (text): The GlobalId or STEP id of the structure or zone.
// $deep (boolean, optional): true to add the contents of its parts, such as the spaces of a storey.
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
MATCH (member)
      (()<-[:RelatingObject]-(:IfcRelAggregates)-[:RelatedObjects]->(part:IfcSpatialElement|IfcSpatialStructureElement) WHERE $deep)*
      (holder)
WITH DISTINCT o, holder
// Forward relationships only: from IFC4X3 on, a referenced system has two inverses for its one reference.
MATCH (holder)<-[:RelatingStructure|RelatingGroup]-(rel)-[:RelatedElements|RelatedObjects]->(e)
RETURN DISTINCT o.model AS model, o.stepId AS objectStepId,
       CASE WHEN rel:IfcRelContainedInSpatialStructure THEN 'contains'
            WHEN rel:IfcRelReferencedInSpatialStructure THEN 'references'
            ELSE 'groups' END AS relation,
       e.stepId AS stepId, e.ifcType AS ifcType, e.GlobalId AS GlobalId, e.Name AS Name,
       CASE WHEN holder <> o THEN holder.stepId END AS through
ORDER BY model, objectStepId, relation, stepId, through
