// The elements that have no classification code, of their own or from their type.
//
// Openings and virtual elements are left out. An association with a whole system is not a code.
//
// $system (text, optional): Count only the codes of the classification system of this name.
// $model (text, optional): The model's name. Default: every model.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect([m.name, m.loadId]) AS whole
MATCH (o:IfcElement&!IfcFeatureElementSubtraction&!IfcOpeningElement&!IfcVirtualElement)
WHERE [o.model, o.loadId] IN whole
WITH DISTINCT o
WHERE NOT EXISTS {
  UNWIND [o] + [(o)<-[:RelatedObjects]-()-[:RelatingType]->(t) | t] AS holder
  MATCH (holder)<-[:RelatedObjects]-()-[:RelatingClassification]->(assigned:!IfcClassification)
  WITH assigned, [(assigned)-[:ReferencedSource*]->(s) | s]
               + [(assigned)-[:NotationFacets]->()<-[:Notation]-()-[:IsClassifiedItemIn|RelatingItem|ItemOf*]->(s) | s] AS above
  WHERE $system IS NULL OR any(n IN above WHERE n:IfcClassification AND n.Name = $system)
  RETURN assigned
}
RETURN o.model AS model, o.stepId AS stepId, o.ifcType AS ifcType, o.GlobalId AS GlobalId, o.Name AS Name
ORDER BY model, stepId
