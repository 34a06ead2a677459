// The number of instances of each entity, the most frequent first.
//
// $type (text, optional): Count only this entity and its subtypes, such as IfcElement. The letter case does not matter.
// $model (text, optional): The model's name. Default: every model.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH DISTINCT m.name AS model, m.loadId AS loadId
MATCH (n:IfcInstance {model: model, loadId: loadId})
WHERE n.stepId IS NOT NULL
WITH model, n.ifcType AS ifcType, CASE WHEN $type IS NOT NULL THEN labels(n) END AS entities, count(*) AS found
WHERE $type IS NULL OR any(entity IN entities + ifcType WHERE toUpper(entity) = toUpper($type))
RETURN model, ifcType, sum(found) AS instances
ORDER BY model, instances DESC, ifcType
