{
  const LISTED = 100;
  const byId = (id) => document.getElementById(id);
  const plan = byId("plan");
  const storeys = [...plan.querySelectorAll(".storey")];
  const buttons = [...document.querySelectorAll("nav button")];
  const legends = [...document.querySelectorAll(".legend")];
  // For each object, names and values in turn, as places in `texts`. They start with its entity and its name.
  const facts = JSON.parse(byId("facts").textContent);
  const elements = facts.map(() => []);
  for (const element of plan.querySelectorAll("[data-n]")) elements[element.dataset.n].push(element);
  const help = [...byId("details").childNodes];
  const [sheetWidth, sheetHeight] = plan.dataset.size.split(" ").map(Number);
  let current;
  // The middle of the view on the sheet, and the pixels of the screen to one of the sheet.
  const view = { x: 0, y: 0, zoom: 1 };
  const fitting = (width, height) => Math.min(plan.clientWidth / width, plan.clientHeight / height) || 1;

  function look(x, y, zoom) {
    Object.assign(view, { x, y, zoom });
    const [width, height] = [plan.clientWidth / zoom, plan.clientHeight / zoom];
    plan.setAttribute("viewBox", [x - width / 2, y - height / 2, width, height].join(" "));
    plan.querySelector("pattern").setAttribute("patternTransform", `scale(${1 / zoom})`);
    const perMetre = plan.dataset.scale * zoom;
    const power = 10 ** Math.floor(Math.log10(180 / perMetre));
    const metres = Number(([5, 2, 1].find((times) => times * power * perMetre <= 180) * power).toPrecision(1));
    byId("scale").style.width = metres * perMetre + "px";
    byId("scale").textContent = metres + " m";
  }

  const fit = () => look(sheetWidth / 2, sheetHeight / 2, fitting(sheetWidth, sheetHeight));
  const pan = (right, down) => look(view.x + right / view.zoom, view.y + down / view.zoom, view.zoom);

  // The point that is so far from the middle of the view stays where it is.
  function zoomBy(factor, right = 0, down = 0) {
    const zoom = Math.min(200, Math.max(fitting(sheetWidth, sheetHeight) / 4, view.zoom * factor));
    const shift = 1 / view.zoom - 1 / zoom;
    look(view.x + right * shift, view.y + down * shift, zoom);
  }

  function showStorey(number) {
    current = Math.max(0, Math.min(storeys.length - 1, number));
    storeys.forEach((storey, place) => {
      for (const part of [storey, legends[place]]) part.setAttribute("display", place === current ? "inline" : "none");
      buttons[place].setAttribute("aria-pressed", place === current);
    });
  }

  function mark(name, objects) {
    for (const element of plan.querySelectorAll("." + name)) element.classList.remove(name);
    for (const object of objects) for (const element of elements[object]) element.classList.add(name);
  }

  const title = (object) => `${texts[facts[object][1]]} ${texts[facts[object][3]]}`;

  function select(object) {
    mark("selected", object === undefined ? [] : [object]);
    byId("details").replaceChildren(...(object === undefined ? help : []));
    if (object === undefined) return;
    make(byId("details"), "h2", title(object));
    const table = make(byId("details"), "table", "");
    for (let at = 4; at < facts[object].length; at += 2) {
      const row = make(table, "tr", "");
      make(row, "th", texts[facts[object][at]]);
      make(row, "td", texts[facts[object][at + 1]]);
    }
  }

  // An object may also be seen from the storey above its own, so the lowest that has it is taken.
  function reveal(object) {
    const element = elements[object][0];
    showStorey(storeys.indexOf(element.closest(".storey")));
    const box = element.getBBox();
    const margin = 8 * plan.dataset.scale;
    look(box.x + box.width / 2, box.y + box.height / 2, fitting(box.width + margin, box.height + margin));
    select(object);
  }

  let lower;
  function find(query) {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    lower ??= texts.map((text) => text.toLowerCase());
    const marks = words.map((word) => Uint8Array.from(lower, (text) => text.includes(word)));
    const has = (own) => marks.every((marked) => own.some((text, at) => at % 2 === 1 && marked[text]));
    const named = (object) => marks.every((marked) => marked[facts[object][3]]);
    const found = words.length === 0 ? [] : [...facts.keys()].filter((object) => has(facts[object])).sort((a, b) => named(b) - named(a));
    mark("found", found);
    byId("count").textContent = words.length === 0 ? "" : `Found: ${count(found.length)}` + (found.length > LISTED ? `, the first ${LISTED} listed` : "");
    byId("results").replaceChildren();
    for (const object of found.slice(0, LISTED)) make(byId("results"), "button", title(object)).onclick = () => reveal(object);
  }

  // One pointer drags, two pinch, and one that has hardly moved clicks.
  const pointers = new Map();
  let travelled = 0;
  const fromMiddle = (x, y) => {
    const box = plan.getBoundingClientRect();
    return [x - box.left - box.width / 2, y - box.top - box.height / 2];
  };
  plan.addEventListener("pointerdown", (event) => {
    pointers.set(event.pointerId, event);
    travelled = 0;
  });
  addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    const other = [...pointers.values()].find((each) => each !== last);
    const apart = (one, two) => Math.hypot(one.clientX - two.clientX, one.clientY - two.clientY);
    travelled += apart(last, event);
    if (other) zoomBy(apart(event, other) / (apart(last, other) || 1), ...fromMiddle(other.clientX, other.clientY));
    else pan(last.clientX - event.clientX, last.clientY - event.clientY);
    pointers.set(event.pointerId, event);
  });
  for (const end of ["pointerup", "pointercancel"]) addEventListener(end, (event) => pointers.delete(event.pointerId));
  plan.addEventListener("click", (event) => {
    if (travelled < 5) select(event.target.closest("[data-n]")?.dataset.n);
    travelled = 0;
  });
  plan.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), ...fromMiddle(event.clientX, event.clientY));
  }, { passive: false });

  const keys = {
    ArrowLeft: () => pan(-80, 0), ArrowRight: () => pan(80, 0), ArrowUp: () => pan(0, -80), ArrowDown: () => pan(0, 80),
    "+": () => zoomBy(1.4), "=": () => zoomBy(1.4), "-": () => zoomBy(1 / 1.4), 0: fit,
    PageUp: () => showStorey(current + 1), PageDown: () => showStorey(current - 1), "/": () => byId("find").focus(),
  };
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      find(byId("find").value = "");
      select();
      plan.focus();
    } else if (event.target === byId("find")) {
      if (event.key === "Enter") byId("results").firstChild?.click();
    } else if (Object.hasOwn(keys, event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  byId("find").addEventListener("input", (event) => find(event.target.value));
  buttons.forEach((button, place) => button.addEventListener("click", () => showStorey(place)));
  [keys["+"], keys["-"], fit].forEach((action, place) => byId("zoom").children[place].addEventListener("click", action));
  showStorey(Number(plan.dataset.first));
  fit();
  new ResizeObserver(() => pan(0, 0)).observe(byId("view"));
}
