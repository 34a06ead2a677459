// The objects that are associated with a library directly, through one of its references, or through a type.
//
// $library (text, optional): The STEP id, identification or name of a library or reference. Default: all of them.
// $model (text, optional): The model's name. Default: every model.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect([m.name, m.loadId]) AS whole
MATCH (l:IfcLibraryInformation|IfcLibraryReference)
WHERE [l.model, l.loadId] IN whole
WITH DISTINCT l
WITH *, CASE WHEN l:IfcLibraryInformation THEN l ELSE head([(l)-[:ReferencedLibrary|ReferenceIntoLibrary]->(i) | i]) END AS info
WHERE $library IS NULL OR any(n IN [l, info] WHERE toString($library) IN
      [toString(n.stepId), '#' + n.stepId, n.Identification, n.ItemReference, n.Name])
WITH *, CASE WHEN l:IfcLibraryReference THEN l END AS ref,
     coalesce(info.VersionDate, head([(info)-[:VersionDate]->(day) |
         day.YearComponent + '-' + right('0' + day.MonthComponent, 2) + '-' + right('0' + day.DayComponent, 2)])) AS versionDate,
     COLLECT {
       MATCH (info)-[:Publisher]->()-[:ThePerson|TheOrganization*0..1]->(actor) WHERE NOT actor:IfcPersonAndOrganization
       WITH actor, coalesce(actor.Name, actor.GivenName + ' ' + actor.FamilyName, actor.FamilyName, actor.GivenName,
                            actor.Identification, actor.Id) AS actorName
       WHERE actorName IS NOT NULL
       RETURN actorName ORDER BY actor.ifcType DESC
     } AS publishers
MATCH (l)<-[:RelatingLibrary|RelatingReference]-()-[:RelatedObjects|RelatedResourceObjects]->(holder)
UNWIND [holder] + [(holder)<-[:RelatingType]-()-[:RelatedObjects]->(occurrence) | occurrence] AS o
RETURN o.model AS model, o.stepId AS stepId, o.ifcType AS ifcType, o.GlobalId AS GlobalId, o.Name AS Name,
       l.stepId AS libraryStepId, info.Name AS library, info.Version AS version, left(toString(versionDate), 10) AS versionDate,
       reduce(joined = head(publishers), part IN tail(publishers) | joined + ', ' + part) AS publisher,
       coalesce(ref.Identification, ref.ItemReference) AS reference, ref.Name AS referenceName,
       coalesce(l.Location, info.Location) AS location, min(holder <> o) AS inherited
ORDER BY model, stepId, libraryStepId
