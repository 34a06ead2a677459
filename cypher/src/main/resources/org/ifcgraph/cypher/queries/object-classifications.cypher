// The classification codes of an object and of its type, each with its system and ancestry.
//
// `ancestry` lists the codes above, the topmost first. An object associated with a whole system has a row with no code.
//
// $object (text): The GlobalId or STEP id of the object, type or material.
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
UNWIND [o] + [(o)<-[:RelatedObjects]-()-[:RelatingType]->(t) | t] AS holder
MATCH (holder)<-[:RelatedObjects|RelatedResourceObjects|ClassifiedMaterial]-()
      -[:RelatingClassification|RelatingReference|MaterialClassifications]->(assigned)
WITH o, assigned, min(holder <> o) AS inherited
WHERE assigned:IfcClassificationReference|IfcClassificationNotation|IfcClassification
// An IFC2X3 notation has a code for each facet. IfcClassificationItem places facets and references in the hierarchy.
UNWIND CASE WHEN assigned:IfcClassificationNotation THEN [(assigned)-[:NotationFacets]->(f) | f] ELSE [assigned] END AS source
WITH *, coalesce(source.Identification, source.ItemReference, source.NotationValue) AS code
WITH *, [(source)<-[:Notation]-(item) | item]
      + [(source)-[:ReferencedSource]->()<-[:ItemOf]-(item)-[:Notation]->({NotationValue: code}) | item] AS items
UNWIND CASE WHEN items = [] THEN [source] ELSE items END AS entry
CALL (entry) {
  MATCH up = (entry)-[:ReferencedSource|IsClassifiedItemIn|RelatingItem*0..]->(top)
  WITH nodes(up) AS chain ORDER BY length(up) DESC, top.stepId LIMIT 1
  UNWIND range(size(chain) - 1, 0, -1) AS i
  WITH chain[i] AS n, i WHERE NOT n IN chain[..i]
  OPTIONAL MATCH (n)-[:Notation]->(facet)
  OPTIONAL MATCH (n)-[:ItemOf]->(owner)
  WITH n, i, facet, owner ORDER BY i DESC
  RETURN last(collect(CASE WHEN n:IfcClassification THEN n ELSE owner END)) AS system,
         collect(CASE WHEN i > 0 THEN coalesce(n.Identification, n.ItemReference, facet.NotationValue) END) AS ancestry
}
RETURN DISTINCT o.model AS model, o.stepId AS objectStepId, system.Name AS system, system.Edition AS edition, code,
       CASE WHEN NOT source:IfcClassification THEN coalesce(source.Name, entry.Title) END AS title, ancestry,
       coalesce(source.Location, source.Specification) AS location, inherited
ORDER BY model, objectStepId, system, code, inherited, title, edition, ancestry, location
