// Ports, each with its element and with the port and element that it is connected to.
//
// A connection is listed from both ends. A port that is not connected has no other port.
//
// $object (text, optional): The GlobalId or STEP id of an element or a port. Default: all ports.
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
  UNION
  UNWIND CASE WHEN $object IS NULL THEN [true] ELSE [] END AS everything
  MATCH (o:IfcPort)
  RETURN o
}
WITH o WHERE [o.model, o.loadId] IN whole
// IFC2X3 connects a port to its element with IfcRelConnectsPortToElement. Later editions nest it.
UNWIND [o] + [(o)-[:HasPorts|IsNestedBy]->()-[:RelatingPort|RelatedObjects]->(n) | n] AS port
WITH DISTINCT port WHERE port:IfcPort
OPTIONAL MATCH (port)-[:ConnectedTo|ConnectedFrom]->()-[:RelatedPort|RelatingPort]->(other) WHERE other <> port
OPTIONAL MATCH (port)-[:ContainedIn|Nests]->()-[:RelatedElement|RelatingObject]->(element)
OPTIONAL MATCH (other)-[:ContainedIn|Nests]->()-[:RelatedElement|RelatingObject]->(otherElement)
RETURN DISTINCT port.model AS model, element.stepId AS elementStepId, element.Name AS element,
       port.stepId AS portStepId, port.Name AS port, port.FlowDirection AS flowDirection,
       other.stepId AS otherPortStepId, other.Name AS otherPort,
       otherElement.stepId AS otherElementStepId, otherElement.Name AS otherElement
ORDER BY model, elementStepId, portStepId, otherPortStepId, otherElementStepId
