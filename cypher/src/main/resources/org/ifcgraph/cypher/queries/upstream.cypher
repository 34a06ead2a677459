// The elements upstream of an element in its systems, nearest first.
//
// It follows the ports' flow direction, through elements that share a system with the element or are in no system.
// Caveat: This query stops where the system changes, and where the ports give no direction. 'ifcgraph trace ELEMENT --upstream' goes on there.
// It needs the shortcuts.
//
// $object (text): The element's GlobalId or STEP id.
// $undirected (boolean, optional): true to also follow connections that have no flow direction, both ways.
// $model (text, optional): The model's name. Default: every model that is enriched.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect(CASE WHEN m.enriched THEN [m.name, m.loadId] END) AS whole, min(m.name) AS plain
// Cypher has no way to raise an error, but the error for an invalid date quotes its text.
WITH whole WHERE CASE WHEN whole = [] AND plain IS NOT NULL
                      THEN date("Model '" + plain + "' has no shortcuts. Run 'ifcgraph enrich' first.") IS NULL ELSE true END
CALL (whole) {
  MATCH (o:IfcInstance {GlobalId: $object})
  RETURN o
  UNION
  UNWIND [pair IN whole WHERE toString($object) =~ '#?[0-9]{1,19}'] AS pair
  MATCH (o:IfcInstance {model: pair[0], stepId: toIntegerOrNull(replace(toString($object), '#', ''))})
  RETURN o
}
WITH o WHERE [o.model, o.loadId] IN whole
WITH o, [(o)-[:inGroup {derived: true}]->(g) WHERE g:IfcSystem | g] AS own
MATCH SHORTEST 1 (o)
      ((near)-[r:connectedTo {derived: true}]-(far)
        WHERE CASE WHEN r.directed THEN endNode(r) = near ELSE coalesce($undirected, false) END
          AND (own = [] OR NOT EXISTS { (far)-[:inGroup]->(:IfcSystem) } OR EXISTS { (far)-[:inGroup]->(g) WHERE g IN own }))+
      (e)
WITH o, e, near WHERE e <> o
RETURN o.model AS model, o.stepId AS objectStepId, size(near) AS distance, e.stepId AS stepId, e.ifcType AS ifcType,
       e.GlobalId AS GlobalId, e.Name AS Name, CASE WHEN size(near) > 1 THEN last(near).stepId END AS through,
       COLLECT { MATCH (e)-[:inGroup {derived: true}]->(g:IfcSystem) RETURN g.Name ORDER BY g.stepId } AS systems
ORDER BY model, objectStepId, distance, stepId
