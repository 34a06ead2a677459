// The route between two spaces that passes through the fewest doors: a row for each space, with the door into it.
//
// A door joins the spaces that it, or its opening, bounds. One that bounds none is `assumed` to join the spaces of its
// wall, if that bounds exactly two and neither is marked as external. 
// With no rows: The file's space boundaries give no way through doors. 'ifcgraph route' goes by the shapes, and also takes open passages and stairs.
// It needs the shortcuts.
//
// $from (text): The GlobalId, STEP id, Name or LongName of the first space.
// $to (text): The GlobalId, STEP id, Name or LongName of the last space.
// $model (text, optional): The model's name. Default: every model that is enriched.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect(CASE WHEN m.enriched THEN [m.name, m.loadId] END) AS whole, min(m.name) AS plain
// Cypher has no way to raise an error, but the error for an invalid date quotes its text.
WITH whole WHERE CASE WHEN whole = [] AND plain IS NOT NULL
                      THEN date("Model '" + plain + "' has no shortcuts. Run 'ifcgraph enrich' first.") IS NULL ELSE true END
MATCH (s:IfcSpace) WHERE [s.model, s.loadId] IN whole
WITH s, [s.GlobalId, toString(s.stepId), '#' + s.stepId, s.Name, s.LongName] AS names
WITH s.model AS model, collect(CASE WHEN toString($from) IN names THEN s END) AS starts,
     collect(CASE WHEN toString($to) IN names THEN s END) AS ends
// If several spaces have the same name, the nearest pair is used.
CALL (starts, ends) {
  UNWIND starts AS first
  MATCH SHORTEST 1 (first)
        ((:IfcSpace)-[:boundedBy {derived: true}]->(via)<-[:boundedBy {derived: true}]-(entered:IfcSpace)
          WHERE via:IfcDoor OR EXISTS { (via)<-[:RelatingOpeningElement]-()-[:RelatedBuildingElement]->(:IfcDoor) }
             OR (COUNT { (via)<-[:boundedBy {derived: true}]-() } = 2 AND NOT coalesce(via.`Pset_WallCommon.IsExternal` = true, false)
                 AND EXISTS {
                   (via)<-[:hostedBy {derived: true}]-(d:IfcDoor)
                   WHERE NOT EXISTS { (d)<-[:boundedBy]-() } AND NOT coalesce(d.`Pset_DoorCommon.IsExternal` = true, false)
                 }))*
        (last WHERE last IN ends)
  RETURN [first] + entered AS spaces, via AS passed ORDER BY size(via), first.stepId, last.stepId LIMIT 1
}
UNWIND range(0, size(spaces) - 1) AS step
WITH model, step, spaces[step] AS s, CASE WHEN step > 0 THEN passed[step - 1] END AS via
WITH *, CASE WHEN via:IfcDoor THEN via ELSE head(COLLECT {
          MATCH (via)<-[:RelatingOpeningElement]-()-[:RelatedBuildingElement]->(d:IfcDoor) RETURN d ORDER BY d.stepId
        } + COLLECT {
          MATCH (via)<-[:hostedBy {derived: true}]-(d:IfcDoor) WHERE NOT EXISTS { (d)<-[:boundedBy]-() } RETURN d ORDER BY d.stepId
        }) END AS door
RETURN model, step, door.stepId AS doorStepId, door.Name AS door, s.stepId AS stepId, s.GlobalId AS GlobalId, s.Name AS Name,
       s.LongName AS LongName, NOT via:IfcDoor AND NOT via:IfcOpeningElement AS assumed
ORDER BY model, step
