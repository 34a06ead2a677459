// The documents that are not valid on a date.
//
// The first and last day of a period are valid, and a missing date means no limit. `reason` is 'not yet valid', 'expired', or
// 'unreadable date' where the model's date is not YYYY-MM-DD.
//
// $date (text, optional): The date, as YYYY-MM-DD. Default: today.
// $model (text, optional): The model's name. Default: every model.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect([m.name, m.loadId]) AS whole, toString(coalesce(date($date), date())) AS asked
MATCH (info:IfcDocumentInformation)
WHERE [info.model, info.loadId] IN whole
WITH DISTINCT info, asked
WITH *, coalesce(info.ValidFrom, head([(info)-[:ValidFrom]->(day) |
         day.YearComponent + '-' + right('0' + day.MonthComponent, 2) + '-' + right('0' + day.DayComponent, 2)])) AS validFrom,
     coalesce(info.ValidUntil, head([(info)-[:ValidUntil]->(day) |
         day.YearComponent + '-' + right('0' + day.MonthComponent, 2) + '-' + right('0' + day.DayComponent, 2)])) AS validUntil
WITH *, [bound IN [validFrom, validUntil] | CASE WHEN bound <> '' THEN left(toString(bound), 10) END] AS period
WITH *, CASE WHEN any(bound IN period WHERE NOT bound =~ '[0-9]{4}-[0-9]{2}-[0-9]{2}') THEN 'unreadable date'
             WHEN asked < period[0] THEN 'not yet valid'
             WHEN asked > period[1] THEN 'expired' END AS reason
WHERE reason IS NOT NULL
RETURN info.model AS model, info.stepId AS stepId, coalesce(info.Identification, info.DocumentId) AS identification,
       info.Name AS document, info.Revision AS revision, info.Status AS status, validFrom, validUntil, reason
ORDER BY model, stepId
