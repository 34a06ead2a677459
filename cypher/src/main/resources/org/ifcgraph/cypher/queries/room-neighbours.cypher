// The spaces that a space is next to or leads to.
//
// `side` and `area` are null for a space that only a stair, a ramp or a lift leads to. `ways` is empty where nobody can pass.
// With no rows: No such space has a neighbour. 'ifcgraph describe' lists the spaces, and 'ifcgraph enrich --shapes' names those with no usable body.
// It needs the shortcuts from shapes.
//
// $space (text, optional): The GlobalId, STEP id, Name or LongName of a space. Default: every space.
// $model (text, optional): The model's name. Default: every model that has those shortcuts.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WITH m, $model IS NULL OR m.name = $model AS asked, m.enriched AND m.shapeShortcuts AS shaped
WITH collect(CASE WHEN asked AND shaped THEN [m.name, m.loadId] END) AS whole, min(CASE WHEN asked THEN m.name END) AS plain
// Cypher has no way to raise an error, but the error for an invalid date quotes its text.
WITH CASE WHEN whole = [] AND plain IS NOT NULL
          THEN [date("Model '" + plain + "' has no shortcuts from shapes. Run 'ifcgraph enrich --shapes' first.")]
          ELSE whole END AS whole
MATCH (s:IfcSpace)
WHERE [s.model, s.loadId] IN whole
  AND ($space IS NULL OR toString($space) IN [s.GlobalId, toString(s.stepId), '#' + s.stepId, s.Name, s.LongName])
MATCH (s)-[:adjacentTo|leadsTo {derived: true}]-(other)
WITH DISTINCT s, other
OPTIONAL MATCH (s)-[r:adjacentTo {derived: true}]-(other)
RETURN s.model AS model, s.stepId AS spaceStepId, s.Name AS space, other.stepId AS stepId, other.GlobalId AS GlobalId,
       other.Name AS Name, other.LongName AS LongName,
       CASE WHEN r IS NULL THEN null WHEN NOT r.vertical THEN 'beside' WHEN startNode(r) = s THEN 'above' ELSE 'below' END AS side,
       r.area AS area, COLLECT { MATCH (s)-[way:leadsTo {derived: true}]-(other) RETURN way.via ORDER BY way.via } AS ways
ORDER BY model, spaceStepId, stepId
