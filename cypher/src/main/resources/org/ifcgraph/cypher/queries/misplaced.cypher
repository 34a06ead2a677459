// The elements whose shape is in another storey or space than the model states, or that span a storey which does not reference them.
//
// `problem` is "other storey", "other space" or "not referenced". A floor belongs to the storey that stands on it, so a slab,
// covering, beam or footing whose top is at most half a metre under its storey's level is not in another storey.
// A part of another element is only checked separately if the model gives it a container of its own.
// It needs the shortcuts from shapes.
//
// $model (text, optional): The model's name. Default: every model that has those shortcuts.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WITH m, $model IS NULL OR m.name = $model AS asked, m.enriched AND m.shapeShortcuts AS shaped
WITH collect(CASE WHEN asked AND shaped THEN [m.name, m.loadId] END) AS whole, min(CASE WHEN asked THEN m.name END) AS plain
// Cypher has no way to raise an error, but the error for an invalid date quotes its text.
WITH CASE WHEN whole = [] AND plain IS NOT NULL
          THEN [date("Model '" + plain + "' has no shortcuts from shapes. Run 'ifcgraph enrich --shapes' first.")]
          ELSE whole END AS whole
MATCH (e:IfcElement)-[:containedIn {derived: true}]->(container)
WHERE [e.model, e.loadId] IN whole
  AND (EXISTS { (e)<-[:RelatedElements]-(:IfcRelContainedInSpatialStructure) } OR NOT EXISTS { (e)-[:partOf {derived: true}]->(:IfcElement) })
CALL (e, container) {
  MATCH (e)-[:onStorey {derived: true}]->(own), (e)-[:spansStorey {derived: true}]->(found)
  WHERE found <> own
  WITH own, found, EXISTS { (e)-[:spansStorey {derived: true}]->(own) } AS also
  WHERE CASE WHEN also THEN NOT EXISTS { (e)-[:referencedIn {derived: true}]->(found) }
             ELSE NOT coalesce(e:IfcSlab|IfcCovering|IfcBeam|IfcFooting AND -0.5 <= e.boxMax.z - own.origin.z <= 0.1, false) END
  RETURN CASE WHEN also THEN 'not referenced' ELSE 'other storey' END AS problem, own AS stated, found
  UNION ALL
  MATCH (e)-[:inSpace {derived: true, main: true}]->(found {model: e.model})
  // A space that encloses rooms, such as an apartment, contains their elements and has no walls or neighbours of its own.
  WHERE container:IfcSpace AND found <> container
    AND NOT (EXISTS { (e)-[:inSpace {derived: true}]->(container) } AND NOT EXISTS { (container)-[:facesSpace|adjacentTo {derived: true}]-() })
  RETURN 'other space' AS problem, container AS stated, found
}
RETURN e.model AS model, e.stepId AS stepId, e.ifcType AS ifcType, e.GlobalId AS GlobalId, e.Name AS Name, problem,
       stated.stepId AS statedStepId, stated.Name AS stated, found.stepId AS foundStepId, found.Name AS found
ORDER BY model, stepId, problem, foundStepId
