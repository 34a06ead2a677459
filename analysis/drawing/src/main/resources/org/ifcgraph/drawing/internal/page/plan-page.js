{
  const MAX_RESULTS = 100;
  const HIGHLIGHT = "#d55e00";
  const SELECTED = "#0033cc";

  // For each object, names and values in turn, as indexes in `texts`. They start with its entity and its name.
  const objects = data("objects");
  const entityOf = (object) => texts[objects[object][1]];
  const nameOf = (object) => texts[objects[object][3]];
  function valueOf(object, name) {
    const at = objects[object].findIndex((text, place) => place % 2 === 0 && texts[text] === name);
    return at < 0 ? "" : texts[objects[object][at + 1]];
  }
  const namesOf = (object) => [...new Set([nameOf(object), valueOf(object, "LongName")])].filter(Boolean).join(" ");
  const titleOf = (object) => `${entityOf(object)} ${namesOf(object)}`;

  const highlighted = data("highlighted").map((onPlan, storey) => onPlan.map(([object, box, parts]) => ({ storey, object, box, parts })));
  const steps = highlighted.flat();
  let step = -1;

  const elements = objects.map(() => []);
  for (const element of document.querySelectorAll("#plan [data-n]")) elements[element.dataset.n].push(element);
  const help = [...byId("details").childNodes];

  const viewer = new PlanViewer({
    onStorey(storey) {
      addTargets(viewer.storeys[storey]);
      showRings();
    },
    onClick(event, x, y) {
      const reach = PlanViewer.RING / viewer.zoom;
      const ringed = highlighted[viewer.current].find(({ box }) =>
        Math.max(box[2] - box[0], box[3] - box[1]) < 2 * reach && Math.hypot((box[0] + box[2]) / 2 - x, (box[1] + box[3]) / 2 - y) < reach);
      const clicked = event.target.closest("[data-n]");
      if (ringed && !clicked?.classList.contains("highlight")) select(ringed.object, ringed.parts);
      else select(clicked?.dataset.n);
    },
  });

  function addTargets(storey) {
    for (const element of storey.querySelectorAll("[data-thin]")) {
      for (const path of element.querySelectorAll("path")) shape(element, "path", { class: "target", d: path.getAttribute("d") });
      element.removeAttribute("data-thin");
    }
  }

  function boxOf(element) {
    const { x, y, width, height } = element.getBBox();
    return [x, y, x + width, y + height];
  }

  function showRings() {
    const selected = [...viewer.storeys[viewer.current].querySelectorAll(".selected")];
    viewer.setRings([
      ...highlighted[viewer.current].map(({ box }) => ({ box, colour: HIGHLIGHT })),
      ...(selected.length > 0 ? [{ box: boxAround(selected.map(boxOf)), colour: SELECTED }] : []),
    ]);
  }

  function setClass(name, some) {
    for (const element of viewer.svg.querySelectorAll("." + name)) element.classList.remove(name);
    for (const object of some) for (const element of elements[object]) element.classList.add(name);
  }

  // Shows an object's details, or the help if there is no object. An assembly is outlined by its parts.
  function select(object, parts = [object]) {
    const details = byId("details");
    const chosen = object !== undefined;
    setClass("selected", chosen ? parts : []);
    showRings();
    details.classList.toggle("chosen", chosen);
    details.replaceChildren(...(chosen ? [] : help));
    if (!chosen) return;
    make(details, "button", "Close", { className: "close", onclick: () => select() });
    make(details, "h2", titleOf(object));
    const table = make(details, "table");
    for (let at = 4; at < objects[object].length; at += 2) {
      const row = make(table, "tr");
      make(row, "th", texts[objects[object][at]]);
      make(row, "td", texts[objects[object][at + 1]]);
    }
    details.scrollTop = 0;
    if (isNarrow() && byId("view").getBoundingClientRect().bottom > details.getBoundingClientRect().top) byId("view").scrollIntoView();
  }

  // An object may be seen on several plans. It is shown on that of its own storey.
  function reveal(object) {
    const element = elements[object].find((each) => each.hasAttribute("data-home")) ?? elements[object][0];
    if (!element) return stepTo(steps.findIndex((each) => each.object === object));
    viewer.show(viewer.storeys.indexOf(element.closest(".storey")));
    viewer.frame(boxOf(element));
    select(object);
  }

  function stepTo(number) {
    if (steps.length === 0) return;
    step = (number + steps.length) % steps.length;
    const { storey, object, box, parts } = steps[step];
    viewer.show(storey);
    viewer.frame(box);
    select(object, parts);
    byId("step").textContent = `Highlighted: ${count(step + 1)} of ${count(steps.length)}`;
  }

  // Lower is better: the exact name, then a name among the words, whole words of the names, parts of them, and other values.
  function rank(object, words) {
    const name = wordsOf(nameOf(object)).join(" ");
    const names = wordsOf(namesOf(object));
    const query = words.join(" ");
    if (query === name || query === names.join(" ")) return 0;
    if (query === wordsOf(valueOf(object, "LongName")).join(" ")) return 1;
    if (name && ` ${query} `.includes(` ${name} `)) return 2;
    if (words.every((word) => names.includes(word))) return 3;
    return words.every((word) => names.some((each) => each.includes(word))) ? 4 : 5;
  }

  function find(query) {
    const words = wordsOf(query);
    const matches = words.map(textsWith);
    const hasAll = (own) => matches.every((match) => own.some((text, at) => at % 2 === 1 && match[text]));
    const found = [...objects.keys()]
      .filter((object) => words.length > 0 && hasAll(objects[object]))
      .map((object) => [rank(object, words), object])
      .sort((a, b) => a[0] - b[0])
      .map(([, object]) => object);
    setClass("found", found);
    byId("count").textContent = words.length === 0 ? ""
      : `Found: ${count(found.length)}` + (found.length > MAX_RESULTS ? `, of which the first ${MAX_RESULTS} are listed` : "");
    byId("results").replaceChildren();
    for (const object of found.slice(0, MAX_RESULTS)) {
      const result = make(byId("results"), "button", titleOf(object), { className: "link", onclick: () => reveal(object) });
      make(result, "span", valueOf(object, "Storey"), { className: "soft" });
    }
  }

  const next = () => stepTo(step + 1);
  const previous = () => stepTo(Math.max(0, step) - 1);
  const keys = { ...viewer.keys, "/": () => byId("find").focus(), n: next, N: next, p: previous, P: previous };
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      find(byId("find").value = "");
      select();
      viewer.svg.focus();
    } else if (event.target !== byId("find")) {
      viewer.press(event, keys);
    } else if (event.key === "Enter") {
      byId("results").firstChild?.click();
    }
  });
  byId("find").addEventListener("input", (event) => find(event.target.value));
  byId("next").addEventListener("click", next);
  byId("previous").addEventListener("click", previous);
  for (const button of document.querySelectorAll("#route button")) {
    button.addEventListener("click", () => viewer.show(Number(button.dataset.storey)));
  }

  highlighted.forEach((onPlan, storey) => viewer.setBadge(storey, onPlan.length));
  byId("steps").hidden = steps.length === 0;
  byId("step").textContent = `Highlighted: ${count(steps.length)}`;
  viewer.show(Number(byId("drawing").dataset.first));
}
