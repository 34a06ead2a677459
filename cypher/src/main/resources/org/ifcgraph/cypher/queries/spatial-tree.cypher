// The spatial structure from the project down, with the number of elements that each structure contains.
//
// Rows come depth first, storeys by elevation. A structure that nothing aggregates starts a tree of its own.
//
// $model (text, optional): The model's name. Unset: every model.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect([m.name, m.loadId]) AS whole
MATCH (root:IfcProject|IfcSpatialElement|IfcSpatialStructureElement)
WHERE [root.model, root.loadId] IN whole
WITH DISTINCT root
WHERE NOT EXISTS {
  (root)<-[:RelatedObjects]-(:IfcRelAggregates)-[:RelatingObject]->(:IfcProject|IfcSpatialElement|IfcSpatialStructureElement)
}
MATCH (root)
      (()<-[:RelatingObject]-(:IfcRelAggregates)-[:RelatedObjects]->(below:IfcSpatialElement|IfcSpatialStructureElement))*
      (s)
WITH DISTINCT root, s, [root] + below AS chain
WHERE all(i IN range(1, size(chain) - 1) WHERE NOT chain[i] IN chain[..i])
RETURN s.model AS model, size(chain) - 1 AS depth, s.stepId AS stepId, s.ifcType AS ifcType, s.GlobalId AS GlobalId, s.Name AS Name,
       s.LongName AS LongName, chain[-2].stepId AS parentStepId, [n IN chain | coalesce(n.Name, n.ifcType)] AS path,
       COUNT { MATCH (s)-[:ContainsElements]->()-[:RelatedElements]->(e) RETURN DISTINCT e } AS elements
ORDER BY model, NOT root:IfcProject, [n IN chain | [n.Elevation, n.stepId]]
