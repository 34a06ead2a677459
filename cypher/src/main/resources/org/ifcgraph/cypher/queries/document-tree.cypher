// The documents as trees of IfcDocumentInformationRelationship, depth first.
//
// A document with several parents is listed under each, and its own children once in a tree. A link back to an
// ancestor has `cycle` true and is not followed. A cycle without a root starts at its lowest STEP id.
//
// $model (text, optional): The model's name. Default: every model.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect([m.name, m.loadId]) AS whole
MATCH (root:IfcDocumentInformation)
WHERE [root.model, root.loadId] IN whole
WITH root, COLLECT { MATCH (root)<-[:IsPointer|RelatedDocuments*]-(n) RETURN DISTINCT n } AS above
WITH root, [n IN above WHERE n:IfcDocumentInformation] AS above
WHERE all(n IN above WHERE n.stepId >= root.stepId)
WITH root, above, COLLECT { MATCH (root)-[:IsPointer|RelatedDocuments*0..]->(n) RETURN DISTINCT n } AS below
WHERE all(n IN above WHERE n IN below)
CALL (root, below) {
  RETURN root AS d, [root.stepId] AS ids, null AS relationship
  UNION
  UNWIND [n IN below WHERE n:IfcDocumentInformation] AS parent
  MATCH down = allShortestPaths((root)-[:IsPointer|RelatedDocuments*0..]->(parent))
  WITH parent, min([n IN nodes(down) WHERE n:IfcDocumentInformation | n.stepId]) AS route
  MATCH (parent)-[:IsPointer]->(rel)-[:RelatedDocuments]->(d)
  RETURN d, route + d.stepId AS ids, rel.RelationshipType AS relationship
}
RETURN d.model AS model, size(ids) - 1 AS depth, d.stepId AS stepId,
       coalesce(d.Identification, d.DocumentId) AS identification, d.Name AS document, ids[-2] AS parentStepId,
       relationship, d.stepId IN ids[..-1] AS cycle
ORDER BY model, ids, relationship
