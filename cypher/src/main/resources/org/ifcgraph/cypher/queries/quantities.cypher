// Quantities in SI, summed by entity, type, material and storey.
//
// An element of several materials counts once, under all their names. Openings are left out.
// It needs the shortcuts.
//
// $quantity (text, optional): A name such as NetVolume, or the Set.Property key of any numeric property. Default: all quantities.
// $by (text, optional): What to group by: type, material or storey, or several separated by commas. Default: all three.
// $model (text, optional): The model's name. Default: every model that is enriched.
MATCH (m:IfcModel {state: 'complete', formatVersion: 1})
WHERE $model IS NULL OR m.name = $model
WITH collect(CASE WHEN m.enriched THEN [m.name, m.loadId] END) AS whole, min(m.name) AS plain
// Cypher has no way to raise an error, but the error for an invalid date quotes its text.
WITH whole WHERE CASE WHEN whole = [] AND plain IS NOT NULL
                      THEN date("Model '" + plain + "' has no shortcuts. Run 'ifcgraph enrich' first.") IS NULL ELSE true END
WITH whole, COLLECT {
  MATCH (q:IfcElementQuantity) WHERE [q.model, q.loadId] IN whole RETURN DISTINCT coalesce(q.Name, q.ifcType) + '.'
} AS sets, toLower(coalesce($by, 'type,material,storey')) AS by
MATCH (e:IfcProduct&!IfcFeatureElementSubtraction) WHERE [e.model, e.loadId] IN whole
WITH e, by, [k IN keys(e) WHERE (k = $quantity OR (any(s IN sets WHERE k STARTS WITH s) AND ($quantity IS NULL OR k ENDS WITH '.' + $quantity)))
                                AND (e[k] IS :: INTEGER OR e[k] IS :: FLOAT)] AS quantities
WHERE quantities <> []
WITH e, quantities,
     CASE WHEN by CONTAINS 'type' THEN head([(e)-[:hasType {derived: true}]->(t) | t.Name]) END AS type,
     CASE WHEN by CONTAINS 'storey' THEN head([(e)-[:onStorey {derived: true}]->(s) | s]) END AS storey,
     CASE WHEN by CONTAINS 'material' THEN COLLECT {
       MATCH (e)-[:hasMaterial {derived: true}]->(made) RETURN DISTINCT made.Name AS name ORDER BY name
     } END AS materials
UNWIND quantities AS quantity
WITH e.model AS model, e.ifcType AS ifcType, type, reduce(joined = head(materials), name IN tail(materials) | joined + ' + ' + name) AS material,
     storey, quantity, count(*) AS elements, round(sum(toFloat(e[quantity])), 9) AS total
RETURN model, ifcType, type, material, storey.Name AS storey, quantity, elements, total
ORDER BY model, ifcType, type, material, storey, quantity, total
