// Violations of the rules for spatial containment and reference, one row each.
//
// ContainedInStructure: an element is contained in at most one structure.
// IfcRelContainedInSpatialStructure.WR31, from IFC2X2 on: no spatial structure element is contained.
// IfcRelReferencedInSpatialStructure.WR31, from IFC2X3 to IFC4_ADD1: none is referenced.
// IfcRelReferencedInSpatialStructure.AllowedRelatedElements, from IFC4_ADD2 on: none but an IfcSpace is referenced.
//
// $model (text, optional): The model's name. Default: every model.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect([m.name, m.loadId]) AS whole,
     collect(CASE WHEN m.edition STARTS WITH 'IFC2X_' THEN m.name END) AS withoutWhereRules,
     collect(CASE WHEN m.edition STARTS WITH 'IFC2X' OR m.edition IN ['IFC4', 'IFC4_ADD1'] THEN m.name END) AS withWR31
MATCH (rel:IfcRelContainedInSpatialStructure|IfcRelReferencedInSpatialStructure)
WHERE [rel.model, rel.loadId] IN whole
WITH rel, rel:IfcRelContainedInSpatialStructure AS contained,
     CASE WHEN rel.model IN withoutWhereRules THEN null
          WHEN rel:IfcRelContainedInSpatialStructure OR rel.model IN withWR31 THEN 'WR31'
          ELSE 'AllowedRelatedElements' END AS whereRule,
     head([(rel)-[:RelatingStructure]->(s) | s]) AS s
MATCH (rel)-[:RelatedElements]->(e)
WITH DISTINCT e, rel, s, contained, whereRule, '#' + s.stepId + coalesce(" '" + s.Name + "'", '') AS place
ORDER BY s.stepId, rel.stepId
WITH e, collect(DISTINCT CASE WHEN contained THEN place END) AS places,
     collect(CASE WHEN e:IfcSpatialStructureElement AND (whereRule = 'WR31' OR whereRule IS NOT NULL AND NOT e:IfcSpace) THEN {
       rule: rel.ifcType + '.' + whereRule,
       detail: 'A spatial structure element' + CASE whereRule WHEN 'WR31' THEN '' ELSE ' other than a space' END
             + ' may not be ' + CASE WHEN contained THEN 'contained' ELSE 'referenced' END
             + ' in a structure, but #' + rel.stepId + ' has it in ' + coalesce(place, 'one')
     } END) AS breaches
UNWIND breaches + CASE WHEN size(places) < 2 THEN [] ELSE [{
         rule: 'ContainedInStructure',
         detail: 'Contained in ' + size(places) + ' structures: '
               + reduce(joined = head(places), part IN tail(places) | joined + ', ' + part)
       }] END AS breach
RETURN e.model AS model, e.stepId AS stepId, e.ifcType AS ifcType, e.GlobalId AS GlobalId, e.Name AS Name,
       breach.rule AS rule, breach.detail AS detail
ORDER BY model, stepId, rule, detail
