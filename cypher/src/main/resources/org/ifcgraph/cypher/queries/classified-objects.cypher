// The objects that have a classification code or one below it, either themselves or through their type.
//
// $code (text): The code, exactly as the model has it.
// $system (text, optional): The name of the classification system. Default: any system.
// $prefix (boolean, optional): true to add codes that begin with this one, for a model that stores no hierarchy.
// $model (text, optional): The model's name. Default: every model.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect([m.name, m.loadId]) AS whole
MATCH (assigned:IfcClassificationReference|IfcClassificationNotation)
WHERE [assigned.model, assigned.loadId] IN whole
  AND EXISTS { (assigned)<-[:RelatingClassification|RelatingReference|MaterialClassifications]-() }
WITH DISTINCT assigned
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
WITH assigned, system, code, coalesce(source.Name, entry.Title) AS title
WHERE ($system IS NULL OR system.Name = $system)
  AND (code = toString($code) OR toString($code) IN ancestry OR $prefix AND code STARTS WITH toString($code))
MATCH (assigned)<-[:RelatingClassification|RelatingReference|MaterialClassifications]-()
      -[:RelatedObjects|RelatedResourceObjects|ClassifiedMaterial]->(holder)
UNWIND [holder] + [(holder)<-[:RelatingType]-()-[:RelatedObjects]->(occurrence) | occurrence] AS o
RETURN o.model AS model, o.stepId AS stepId, o.ifcType AS ifcType, o.GlobalId AS GlobalId, o.Name AS Name,
       system.Name AS system, code, title, min(holder <> o) AS inherited
ORDER BY model, stepId, system, code, title
