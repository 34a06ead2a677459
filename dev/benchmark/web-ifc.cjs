// Prints the median seconds that web-ifc takes, warm, to open a file and get every line.
const { readFileSync } = require("node:fs");
const [, , modules, file, rounds] = process.argv;
const { IfcAPI } = require(`${modules}/web-ifc`);

(async () => {
  const api = new IfcAPI();
  await api.Init();
  const times = [];
  for (let round = -2; round < Number(rounds); round++) {
    const start = performance.now();
    const model = api.OpenModel(readFileSync(file));
    const lines = api.GetAllLines(model);
    for (let i = 0; i < lines.size(); i++) api.GetLine(model, lines.get(i));
    if (round >= 0) times.push((performance.now() - start) / 1000);
    api.CloseModel(model);
  }
  console.log(times.sort((a, b) => a - b)[times.length >> 1]);
})();
