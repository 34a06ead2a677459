// The properties and quantities of an object, with their units and with those that it inherits from its type.
//
// The object's own value overrides the type's with the same key. A member of a complex property is named
// 'Outer.Inner'. `unit` is the property's own, or else that of the nearest context, or else the first project's; null
// stands for SI. Values are not converted. Of a predefined set's attributes, only lengths have a `valueType` and a `unit`.
//
// $object (text): The GlobalId or STEP id of the object, type, material or profile.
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
WITH o, projects, COLLECT {
  MATCH (o)<-[:RelatedObjects]-()-[:RelatingType]->(t) WHERE t <> o RETURN t ORDER BY coalesce(t.GlobalId, ''), t.stepId LIMIT 1
} AS types
// Overriding properties have rank 0, the object's own 1, and its type's 2. `top` is the node that lists them.
UNWIND [o] + types AS holder
UNWIND [(holder)<-[:RelatedObjects]-(r:IfcRelOverridesProperties)-[:RelatingPropertyDefinition]->(s) WHERE holder = o | [s, r]]
     + [(holder)<-[:RelatedObjects]-()-[:RelatingPropertyDefinition]->(s) | [s, s]] + [(holder)-[:HasPropertySets]->(s) | [s, s]]
     + [(holder)<-[:Material|ProfileDefinition]-(s) WHERE s:IfcMaterialProperties OR s:IfcProfileProperties | [s, s]] AS pair
WITH o, projects, holder, pair[0] AS s, pair[1] AS top
WITH o, s, top, CASE WHEN top <> s THEN 0 WHEN holder = o THEN 1 ELSE 2 END AS rank, projects, COLLECT {
  UNWIND CASE WHEN size(projects) > 1 THEN [0, 1, 2] ELSE [] END AS i
  WITH i, [s, holder, o][i] AS x
  MATCH up = SHORTEST 1 (x)
        (()<-[:RelatedDefinitions|RelatedElements|RelatedObjects|RelatedOpeningElement|RelatedBuildingElement|RelatedFeatureElement|RelatedSurfaceFeatures|RelatingPort]-
          (:IfcRelDeclares|IfcRelContainedInSpatialStructure|IfcRelAggregates|IfcRelNests|IfcRelVoidsElement|IfcRelFillsElement|IfcRelProjectsElement|IfcRelAdheresToElement|IfcRelConnectsPortToElement)
          -[:RelatingContext|RelatingStructure|RelatingObject|RelatingBuildingElement|RelatingOpeningElement|RelatingElement|RelatedElement]->())*
        (context)
  WITH i, up, context WHERE context IN projects
  WITH i, context ORDER BY i, length(up), context.GlobalId
  WITH i, collect(context) AS above ORDER BY i LIMIT 1
  UNWIND above AS context
  RETURN context
} AS contexts
WITH o, s, top, rank,
     reduce(found = [], c IN contexts + projects[..1] | found + COLLECT {
       MATCH (c)-[:UnitsInContext]->()-[r:Units]->(u) RETURN u ORDER BY r.position
     }) AS defaults
CALL (s, top) {
  MATCH down = (top)-[:HasProperties|Quantities|Properties|ExtendedProperties|OverridingProperties]->()
               -[:HasProperties|HasQuantities*0..16]->(p:!IfcComplexProperty&!IfcPhysicalComplexQuantity)
  WITH p, tail(nodes(down)) AS chain WHERE all(i IN range(1, size(chain) - 1) WHERE NOT chain[i] IN chain[..i])
  WITH p, [n IN chain | coalesce(n.Name, '')] AS names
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
  UNWIND [k IN keys(s) WHERE k =~ '[A-Z].*' AND NOT k IN ['GlobalId', 'Name', 'Description', 'MethodOfMeasurement', 'ProfileName']] AS name
  RETURN s AS p, name, s[name] AS value,
         CASE WHEN s.ifcType =~ 'Ifc(Door|Window|PermeableCovering).*' AND name =~ '.*(Depth|Thickness|Offset[XY]?)'
                   AND NOT name =~ '(First|Second).*' THEN 'IfcLengthMeasure' END AS valueType
}
WITH o, coalesce(s.Name, s.ifcType) AS setName, name, min(rank) AS first,
     collect(DISTINCT {p: p, value: value, valueType: valueType, rank: rank, defaults: defaults}) AS candidates
UNWIND [c IN candidates WHERE c.rank = first] AS found
// A measure names its kind of unit, with two exceptions: IfcPositiveLengthMeasure has the LENGTHUNIT.
WITH o, found.defaults AS defaults, setName, name, first = 2 AS inherited, found, found.p AS p,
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
