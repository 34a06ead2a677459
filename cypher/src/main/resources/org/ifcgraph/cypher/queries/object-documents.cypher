// The documents of an object and of its type, whether associated directly or through a reference.
//
// $object (text): The object's GlobalId or STEP id.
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
MATCH (holder)<-[:RelatedObjects|RelatedResourceObjects]-()-[:RelatingDocument|RelatingReference]->(d)
WITH o, d, min(holder <> o) AS inherited
WHERE d:IfcDocumentInformation|IfcDocumentReference
WITH *, CASE WHEN d:IfcDocumentInformation THEN d ELSE head([(d)-[:ReferencedDocument|ReferenceToDocument]->(i) | i]) END AS info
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
RETURN o.model AS model, o.stepId AS objectStepId, d.stepId AS stepId, d.ifcType AS ifcType,
       coalesce(info.Identification, info.DocumentId) AS identification, coalesce(info.Name, d.Name) AS document,
       CASE WHEN d:IfcDocumentReference THEN coalesce(d.Identification, d.ItemReference) END AS reference, location,
       reduce(joined = head(owners), part IN tail(owners) | joined + ', ' + part) AS owner, info.Revision AS revision,
       validFrom, validUntil, info.Status AS status, info.Confidentiality AS confidentiality, format, inherited
ORDER BY model, objectStepId, stepId
