// The spaces that a system serves or runs through, in any model.
//
// A system serves a space if one of its terminals is mostly in that space. The members of its subsystems are included.
// Caveat: A terminal counts only if it is a member of the system. 'ifcgraph trace ELEMENT' also finds those that are joined to it.
// With no rows: No such system has an element in a space. If the spaces are in another model, run 'ifcgraph enrich --shapes --spaces-from MODEL' first.
// It needs the shortcuts from shapes.
//
// $system (text, optional): The GlobalId, STEP id, Name or LongName of a system. Default: every system.
// $model (text, optional): The model's name. Default: every model that has those shortcuts.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WITH m, $model IS NULL OR m.name = $model AS asked, m.enriched AND m.shapeShortcuts AS shaped
WITH collect(CASE WHEN asked AND shaped THEN [m.name, m.loadId] END) AS whole, collect([m.name, m.loadId]) AS known,
     min(CASE WHEN asked THEN m.name END) AS plain
// Cypher has no way to raise an error, but the error for an invalid date quotes its text.
WITH CASE WHEN whole = [] AND plain IS NOT NULL
          THEN [date("Model '" + plain + "' has no shortcuts from shapes. Run 'ifcgraph enrich --shapes' first.")]
          ELSE whole END AS whole, known
MATCH (g:IfcSystem)
WHERE [g.model, g.loadId] IN whole AND NOT g:IfcZone
  AND ($system IS NULL OR toString($system) IN [g.GlobalId, toString(g.stepId), '#' + g.stepId, g.Name, g.LongName])
MATCH (g)<-[:inGroup|partOf*1..8 {derived: true}]-(e)
WITH DISTINCT known, g, e
MATCH (e)-[r:inSpace {derived: true}]->(s)
WHERE [s.model, s.loadId] IN known
WITH g, s, count(e) AS elements, count(CASE WHEN e:IfcFlowTerminal AND r.main THEN e END) AS terminals
RETURN g.model AS model, g.stepId AS systemStepId, g.Name AS system, s.model AS spaceModel, s.stepId AS stepId,
       s.GlobalId AS GlobalId, s.Name AS Name, s.LongName AS LongName, terminals > 0 AS served, terminals, elements
ORDER BY model, systemStepId, served DESC, spaceModel, stepId
