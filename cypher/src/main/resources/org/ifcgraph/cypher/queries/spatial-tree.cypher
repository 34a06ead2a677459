// The spatial structure from the project down, with the number of elements that each structure contains.
//
// Rows come depth first, storeys by Elevation or else by the height of their placement. A structure that nothing
// aggregates starts a tree of its own.
//
// $model (text, optional): The model's name. Default: every model.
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
CALL (chain) {
  UNWIND range(0, size(chain) - 1) AS i
  WITH i, chain[i] AS n, CASE WHEN i > 0 THEN chain[i - 1] END AS parent
  // Like an Elevation, the height is measured from the structure that the storey is a part of.
  WITH i, n, CASE WHEN n.Elevation IS NOT NULL THEN n.Elevation
                  WHEN n:IfcBuildingStorey AND EXISTS { (n)-[:ObjectPlacement]->() } THEN reduce(z = 0.0, rise IN COLLECT {
                    UNWIND [x IN [n, parent] WHERE x IS NOT NULL] AS placed
                    MATCH (placed)-[:ObjectPlacement]->()-[:PlacementRelTo*0..64]->(link)
                    WITH DISTINCT n, placed, link
                    MATCH (link)-[:RelativePlacement]->()-[:Location]->(at)
                    RETURN CASE WHEN placed = n THEN 1 ELSE -1 END * coalesce(toFloatOrNull(at.Coordinates[2]), 0.0)
                  } | z + rise) END AS height
  ORDER BY i
  RETURN collect([height, n.stepId]) AS place
}
RETURN s.model AS model, size(chain) - 1 AS depth, s.stepId AS stepId, s.ifcType AS ifcType, s.GlobalId AS GlobalId, s.Name AS Name,
       s.LongName AS LongName, chain[-2].stepId AS parentStepId, [n IN chain | coalesce(n.Name, n.ifcType)] AS path,
       COUNT { MATCH (s)-[:ContainsElements]->()-[:RelatedElements]->(e) RETURN DISTINCT e } AS elements
ORDER BY model, NOT root:IfcProject, place
