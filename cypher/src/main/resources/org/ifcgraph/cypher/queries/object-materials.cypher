// The materials of an object, or else of its type: one row for each layer, profile, constituent or plain material.
//
// `thickness` is in the project's length unit.
//
// $object (text): The GlobalId or STEP id of the object or type.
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
MATCH (holder)<-[:RelatedObjects]-()-[:RelatingMaterial]->(assigned)
WITH o, min(holder <> o) AS inherited, collect(DISTINCT [holder <> o, assigned]) AS candidates
UNWIND [c IN candidates WHERE c[0] = inherited | c[1]] AS assigned
MATCH (assigned)-[:ForLayerSet|ForProfileSet|ForProfileEndSet*0..1]->(definition:!IfcMaterialLayerSetUsage&!IfcMaterialProfileSetUsage)
WITH DISTINCT o, inherited, definition
OPTIONAL MATCH (definition)-[member:MaterialLayers|MaterialProfiles|MaterialConstituents|Materials]->(listed)
WITH o, inherited, definition, member.position AS position, coalesce(listed, definition) AS part
WITH *, CASE WHEN part:IfcMaterial THEN part ELSE head([(part)-[:Material]->(made) | made]) END AS made
RETURN o.model AS model, o.stepId AS objectStepId,
       CASE WHEN part <> definition THEN coalesce(definition.LayerSetName, definition.Name) END AS setName, position,
       part.ifcType AS ifcType, CASE WHEN NOT part:IfcMaterial THEN part.Name END AS part, made.Name AS material,
       made.Category AS category, part.LayerThickness AS thickness, part.Fraction AS fraction, inherited
ORDER BY model, objectStepId, definition.stepId, position
