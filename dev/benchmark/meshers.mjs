// Usage: node meshers.mjs web-ifc|ifc-lite FILE.ifc, from the folder whose node_modules has the engine.
// Meshes every product and prints the number of triangles. It measures nothing, so the engines do less than ifcgraph.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const modules = join(process.cwd(), 'node_modules');
const load = path => import(pathToFileURL(join(modules, path)));

async function webIfc(content) {
  const { IfcAPI, IFCSPACE, LogLevel } = createRequire(join(modules, 'any'))('web-ifc');
  const engine = new IfcAPI();
  await engine.Init();
  engine.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
  const id = engine.OpenModel(content);
  let indexes = 0;
  const count = ({ geometries }) => {
    for (let at = 0; at < geometries.size(); at++) {
      const mesh = engine.GetGeometry(id, geometries.get(at).geometryExpressID);
      indexes += mesh.GetIndexDataSize();
      mesh.delete();
    }
  };
  engine.StreamAllMeshes(id, count);
  engine.StreamAllMeshesWithTypes(id, [IFCSPACE], count);
  return indexes;
}

async function ifcLite(content) {
  (await load('@ifc-lite/wasm/pkg/ifc-lite.js')).initSync({ module: readFileSync(join(modules, '@ifc-lite/wasm/pkg/ifc-lite_bg.wasm')) });
  const { GeometryProcessor } = await load('@ifc-lite/geometry/dist/index.js');
  const engine = new GeometryProcessor({ mergeLayers: true, enableInstancing: false });
  await engine.init();
  return (await engine.process(content)).meshes.reduce((sum, mesh) => sum + mesh.indices.length, 0);
}

const mesher = { 'web-ifc': webIfc, 'ifc-lite': ifcLite }[process.argv[2]];
const indexes = await mesher(new Uint8Array(readFileSync(process.argv[3])));
process.stdout.write(`${indexes / 3} triangles\n`);
process.exitCode = indexes > 0 ? 0 : 1;
