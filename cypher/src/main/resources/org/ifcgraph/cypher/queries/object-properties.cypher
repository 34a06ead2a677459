// The properties and quantities of an object, with their units and with those that it inherits from its type.
//
// The object's own value hides its type's of the same set and name. A member of a complex property is named
// 'Outer.Inner'. `unit` is the property's own, or else the project's for that kind of measure. Values are not converted.
//
// $object (text): The GlobalId or STEP id of the object or type.
// $model (text, optional): The model's name. Unset: every model.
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
// Grouping pairs the objects with their projects in one pass, however many models there are.
WITH collect(o) AS objects
CALL (objects) {
  UNWIND objects AS o
  RETURN o, null AS project
  UNION ALL
  MATCH (project:IfcProject|IfcProjectLibrary)
  RETURN null AS o, project ORDER BY NOT project:IfcProject, project.stepId
}
WITH coalesce(o, project).model AS model, coalesce(o, project).loadId AS loadId, collect(o) AS objects,
     collect(project) AS projects
UNWIND objects AS o
WITH o, COLLECT { UNWIND projects AS project MATCH (project)-[:UnitsInContext]->()-[:Units]->(u) RETURN u } AS defaults
UNWIND [o] + [(o)<-[:RelatedObjects]-()-[:RelatingType]->(t) | t] AS holder
UNWIND [(holder)<-[:RelatedObjects]-()-[:RelatingPropertyDefinition]->(s) | s] + [(holder)-[:HasPropertySets]->(s) | s] AS s
CALL (s) {
  MATCH down = (s)-[:HasProperties|Quantities|HasQuantities*]->(p:!IfcComplexProperty&!IfcPhysicalComplexQuantity)
  WITH p, [n IN tail(nodes(down)) | n.Name] AS names
  RETURN p, reduce(joined = head(names), part IN tail(names) | joined + '.' + part) AS name,
         CASE WHEN coalesce(p.LowerBoundValue, p.UpperBoundValue, p.SetPointValue) IS NOT NULL
                THEN {lower: p.LowerBoundValue, upper: p.UpperBoundValue, setPoint: p.SetPointValue}
              WHEN coalesce(p.DefiningValues, p.DefinedValues) IS NOT NULL
                THEN {defining: p.DefiningValues, defined: p.DefinedValues}
              ELSE coalesce(p.NominalValue, p.EnumerationValues, p.ListValues, p.LengthValue, p.AreaValue, p.VolumeValue,
                            p.CountValue, p.WeightValue, p.TimeValue, p.NumberValue,
                            head([(p)-[:PropertyReference]->(target) | '#' + target.stepId])) END AS value,
         coalesce(p.typeOfNominalValue, head(p.typeOfEnumerationValues), head(p.typeOfListValues), head(p.typeOfDefinedValues),
                  p.typeOfLowerBoundValue, p.typeOfUpperBoundValue, p.typeOfSetPointValue,
                  head([(p)-[:PropertyReference]->(target) | target.ifcType]),
                  {IfcQuantityLength: 'IfcLengthMeasure', IfcQuantityArea: 'IfcAreaMeasure', IfcQuantityTime: 'IfcTimeMeasure',
                   IfcQuantityVolume: 'IfcVolumeMeasure', IfcQuantityCount: 'IfcCountMeasure',
                   IfcQuantityWeight: 'IfcMassMeasure', IfcQuantityNumber: 'IfcNumericMeasure'}[p.ifcType]) AS valueType
  UNION
  // A predefined set, such as IfcDoorLiningProperties, has attributes in place of properties.
  UNWIND [k IN keys(s) WHERE k =~ '[A-Z].*' AND NOT k IN ['GlobalId', 'Name', 'Description', 'MethodOfMeasurement']] AS name
  RETURN s AS p, name, s[name] AS value, null AS valueType
}
WITH o, defaults, coalesce(s.Name, s.ifcType) AS setName, name, min(holder <> o) AS inherited,
     collect(DISTINCT {p: p, value: value, valueType: valueType, inherited: holder <> o}) AS candidates
UNWIND [c IN candidates WHERE c.inherited = inherited] AS found
// A measure names its kind of unit, with two exceptions: IfcPositiveLengthMeasure has the LENGTHUNIT.
WITH o, defaults, setName, name, inherited, found, found.p AS p,
     CASE found.valueType
       WHEN 'IfcThermalConductivityMeasure' THEN 'THERMALCONDUCTANCEUNIT'
       WHEN 'IfcSectionalAreaIntegralMeasure' THEN 'SECTIONAREAINTEGRALUNIT'
       ELSE toUpper(replace(replace(replace(substring(found.valueType, 3), 'Positive', ''), 'NonNegative', ''), 'Measure', 'Unit'))
     END AS unitType
WITH o, setName, name, inherited, found, p,
     head([(p)-[:Unit|DefinedUnit]->(u) | u] + [(p)-[:EnumerationReference]->()-[:Unit]->(u) | u]
        + [u IN defaults WHERE u.UnitType = unitType OR u:IfcMonetaryUnit AND unitType = 'MONETARYUNIT']) AS unit
WITH *, COLLECT {
  UNWIND CASE WHEN unit:IfcDerivedUnit THEN [(unit)-[r:Elements]->(e)-[:Unit]->(u) | [r.position, u, e.Exponent]]
              WHEN unit IS NOT NULL THEN [[1, unit, 1]] END AS factor
  WITH factor[0] AS position, factor[1] AS u,
       factor[2] * CASE factor[1].Name WHEN 'SQUARE_METRE' THEN 2 WHEN 'CUBIC_METRE' THEN 3 ELSE 1 END AS power
  RETURN CASE WHEN u:IfcSIUnit THEN
           coalesce({EXA: 'E', PETA: 'P', TERA: 'T', GIGA: 'G', MEGA: 'M', KILO: 'k', HECTO: 'h', DECA: 'da', DECI: 'd',
                     CENTI: 'c', MILLI: 'm', MICRO: 'µ', NANO: 'n', PICO: 'p', FEMTO: 'f', ATTO: 'a'}[toString(u.Prefix)], '')
           + coalesce({AMPERE: 'A', BECQUEREL: 'Bq', CANDELA: 'cd', COULOMB: 'C', CUBIC_METRE: 'm', DEGREE_CELSIUS: '°C',
                       FARAD: 'F', GRAM: 'g', GRAY: 'Gy', HENRY: 'H', HERTZ: 'Hz', JOULE: 'J', KELVIN: 'K', LUMEN: 'lm',
                       LUX: 'lx', METRE: 'm', MOLE: 'mol', NEWTON: 'N', OHM: 'Ω', PASCAL: 'Pa', RADIAN: 'rad', SECOND: 's',
                       SIEMENS: 'S', SIEVERT: 'Sv', SQUARE_METRE: 'm', STERADIAN: 'sr', TESLA: 'T', VOLT: 'V', WATT: 'W',
                       WEBER: 'Wb'}[toString(u.Name)], u.Name)
         ELSE coalesce(u.Name, u.Currency) END + CASE power WHEN 1 THEN '' ELSE toString(power) END
  ORDER BY position
} AS factors
RETURN o.model AS model, o.stepId AS objectStepId, setName, name, found.value AS value, found.valueType AS valueType,
       reduce(joined = head(factors), part IN tail(factors) | joined + ' ' + part) AS unit, inherited
ORDER BY model, objectStepId, setName, name, p.stepId
