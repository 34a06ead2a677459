// The objects that are associated with a document directly, through one of its references, or through their type.
//
// $document (text, optional): The STEP id, identification or name of a document or reference. Default: all of them.
// $model (text, optional): The model's name. Default: every model.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect([m.name, m.loadId]) AS whole
MATCH (d:IfcDocumentInformation|IfcDocumentReference)
WHERE [d.model, d.loadId] IN whole
WITH DISTINCT d
WITH *, CASE WHEN d:IfcDocumentInformation THEN d ELSE head([(d)-[:ReferencedDocument|ReferenceToDocument]->(i) | i]) END AS info
WHERE $document IS NULL OR any(n IN [d, info] WHERE toString($document) IN
      [toString(n.stepId), '#' + n.stepId, n.Identification, n.DocumentId, n.ItemReference, n.Name])
// In IFC2X3, dates and formats are instances, and only references have a location.
WITH *, coalesce(info.ValidFrom, head([(info)-[:ValidFrom]->(day) |
         day.YearComponent + '-' + right('0' + day.MonthComponent, 2) + '-' + right('0' + day.DayComponent, 2)])) AS validFrom,
     coalesce(info.ValidUntil, head([(info)-[:ValidUntil]->(day) |
         day.YearComponent + '-' + right('0' + day.MonthComponent, 2) + '-' + right('0' + day.DayComponent, 2)])) AS validUntil,
     coalesce(info.ElectronicFormat, head([(info)-[:ElectronicFormat]->(f) |
         coalesce(f.MimeContentType + '/' + f.MimeSubtype, f.FileExtension, f.MimeContentType)])) AS format,
     coalesce(d.Location, info.Location, head(COLLECT {
       MATCH (info)-[:DocumentReferences|HasDocumentReferences]->(r) WHERE r.Location IS NOT NULL
       RETURN r.Location ORDER BY r.stepId
     })) AS location,
     COLLECT {
       MATCH (info)-[:DocumentOwner]->()-[:ThePerson|TheOrganization*0..1]->(actor) WHERE NOT actor:IfcPersonAndOrganization
       WITH actor, coalesce(actor.Name, actor.GivenName + ' ' + actor.FamilyName, actor.FamilyName, actor.GivenName,
                            actor.Identification, actor.Id) AS actorName
       WHERE actorName IS NOT NULL
       RETURN actorName ORDER BY actor.ifcType DESC
     } AS owners
MATCH (d)<-[:RelatingDocument|RelatingReference]-()-[:RelatedObjects|RelatedResourceObjects]->(holder)
UNWIND [holder] + [(holder)<-[:RelatingType]-()-[:RelatedObjects]->(occurrence) | occurrence] AS o
RETURN o.model AS model, o.stepId AS stepId, o.ifcType AS ifcType, o.GlobalId AS GlobalId, o.Name AS Name,
       d.stepId AS documentStepId,
       coalesce(info.Identification, info.DocumentId) AS identification, coalesce(info.Name, d.Name) AS document,
       CASE WHEN d:IfcDocumentReference THEN coalesce(d.Identification, d.ItemReference) END AS reference, location,
       reduce(joined = head(owners), part IN tail(owners) | joined + ', ' + part) AS owner, info.Revision AS revision,
       validFrom, validUntil, info.Status AS status, info.Confidentiality AS confidentiality, format,
       min(holder <> o) AS inherited
ORDER BY model, stepId, documentStepId
