// Usage: node thatopen-ids.mjs MODULES MODEL.ifc ROUNDS RULES.ids...
// Prints "applicable failed" for each specification as the IDS checker of @thatopen/components sees it, or its error, and
// last the median seconds that it takes for all of them, warm, on a loaded model.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [, , modules, file, rounds, ...rules] = process.argv;
const load = (name) => import(pathToFileURL(`${modules}/@thatopen/${name}/dist/index.mjs`));
const [OBC, FRAGS] = [await load("components"), await load("fragments")];
const print = console.log;
console.log = console.warn = () => {};

const importer = new FRAGS.IfcImporter();
importer.wasm = { path: `${modules}/web-ifc/`, absolute: true };
const model = new FRAGS.SingleThreadedFragmentsModel("model", await importer.process({ bytes: readFileSync(file) }));

// Its own manager keeps models in a browser's worker. The same model in this thread spares it the messages.
const components = new OBC.Components();
Object.defineProperty(components.get(OBC.FragmentsManager), "list", { value: new Map([["model", model]]) });
const ids = components.get(OBC.IDSSpecifications);
const specifications = rules.flatMap((path) => ids.load(readFileSync(path, "utf8")));

async function verdict(specification) {
  try {
    const items = [...((await specification.test([/model/])).get("model")?.values() ?? [])];
    return `${items.length} ${items.filter((item) => !item.pass).length}`;
  } catch (error) {
    return `error: ${error.message}`;
  }
}

const times = [];
let verdicts;
for (let round = -2; round < Number(rounds); round++) {
  const start = performance.now();
  verdicts = [];
  for (const specification of specifications) verdicts.push(await verdict(specification));
  if (round >= 0) times.push((performance.now() - start) / 1000);
}
verdicts.forEach((line) => print(line));
print(times.sort((a, b) => a - b)[times.length >> 1]);
process.exit(0);
