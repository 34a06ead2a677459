// The elements whose shapes are in a space, from any model.
//
// `main` is false if more of the element is in another space. `distance` is set if it is only near the space.
// With no rows: No such space has anything in it. 'ifcgraph describe' lists the spaces, and 'ifcgraph enrich --shapes' names those with no usable body.
// It needs the shortcuts from shapes.
//
// $space (text, optional): The GlobalId, STEP id, Name or LongName of a space. Default: every space.
// $model (text, optional): The model's name. Default: every model that has those shortcuts.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WITH m, $model IS NULL OR m.name = $model AS asked, m.enriched AND m.shapeShortcuts AS shaped
WITH collect(CASE WHEN asked AND shaped THEN [m.name, m.loadId] END) AS whole, collect([m.name, m.loadId]) AS known,
     min(CASE WHEN asked THEN m.name END) AS plain
// Cypher has no way to raise an error, but the error for an invalid date quotes its text.
WITH CASE WHEN whole = [] AND plain IS NOT NULL
          THEN [date("Model '" + plain + "' has no shortcuts from shapes. Run 'ifcgraph enrich --shapes' first.")]
          ELSE whole END AS whole, known
MATCH (s:IfcSpace)
WHERE [s.model, s.loadId] IN whole
  AND ($space IS NULL OR toString($space) IN [s.GlobalId, toString(s.stepId), '#' + s.stepId, s.Name, s.LongName])
MATCH (e)-[r:inSpace {derived: true}]->(s)
WHERE [e.model, e.loadId] IN known
RETURN s.model AS model, s.stepId AS spaceStepId, s.Name AS space, e.model AS elementModel, e.stepId AS stepId,
       e.ifcType AS ifcType, e.GlobalId AS GlobalId, e.Name AS Name, r.main AS main, r.distance AS distance,
       head(COLLECT { MATCH (e)-[:hasType {derived: true}]->(t) RETURN t.Name ORDER BY t.stepId }) AS type
ORDER BY model, spaceStepId, elementModel, stepId
