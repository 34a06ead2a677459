{
  const PAGE = 50; // The rows that the table shows at a time.
  const MAX_PATHS = 2000; // More marks of one style than this are drawn several to a path, which keeps panning quick.
  const REACH = 8; // A click this many pixels from a mark still chooses it.
  const SEARCH_DELAY = 150; // In milliseconds.
  const LONG_WORD = /\S{14}/; // A cell with such a word may break it, so that the table fits.

  // Texts are indexes in `texts`. The first two cells of a row are its kind and its storey.
  const objects = data("objects").map(([model, entity, name, id, style]) => ({ model, entity, name, id, style: texts[style], outlines: [] }));
  const sections = data("titles");
  const rows = data("findings").map(([section, subjects, cells, [plan, x, y]]) =>
    ({ section, objects: subjects.map((index) => objects[index]), cells, plan, x, y }));
  const headings = data("headings");
  const columns = [...headings.keys()].filter((column) => headings[column]);
  const hasSections = byId("section") !== null;
  const namesModels = new Set(objects.map((object) => object.model)).size > 1 && byId("model") !== null;
  const styles = new Map([...document.querySelectorAll("#styles [data-style]")].map((label) => [label.dataset.style, label]));

  let kept = rows;
  let first = 0;
  let chosen = { rows: [], objects: [] };

  // ---- Filters ----

  // The values that a row has for each filter.
  const valuesOf = (filter) => ({
    section: (row) => [row.section],
    model: (row) => row.objects.map((object) => object.model),
    entity: (row) => row.objects.map((object) => object.entity),
  })[filter.id] ?? ((row) => [row.cells[filter.dataset.column]]);

  const filters = [...document.querySelectorAll("#filters select")].map((select) => ({ select, values: valuesOf(select) }));
  for (const { select, values } of filters) {
    const isSection = select.id === "section";
    const choices = isSection ? [...sections.keys()] : [...new Set(rows.flatMap(values))];
    const label = (choice) => texts[isSection ? sections[choice] : choice] || "(none)";
    if (!isSection) {
      const { compare } = new Intl.Collator("en", { numeric: true });
      choices.sort((a, b) => compare(label(a), label(b)));
    }
    for (const choice of choices) make(select, "option", label(choice), { value: choice });
    select.hidden = choices.length < 2 && (select.id === "model" || !choices.some((choice) => label(choice) !== "(none)"));
    select.addEventListener("change", isSection ? () => openSection(select.value) : filter);
  }

  // The old place of a moved object is switched off with the move.
  const isOn = (style) => styles.get(style)?.querySelector("input").checked !== false && (style !== "old_place" || isOn("moved"));

  function filter() {
    const wanted = filters.filter(({ select }) => select.value !== "").map(({ select, values }) => [values, Number(select.value)]);
    const matches = wordsOf(byId("search").value).map(textsWith);
    const off = new Set([...styles.keys()].filter((style) => !isOn(style)));
    const has = (row, match) => match[sections[row.section]] || row.cells.some((cell) => match[cell])
      || row.objects.some(({ entity, name, id }) => match[entity] || match[name] || match[id]);
    kept = rows.filter((row) => wanted.every(([values, choice]) => values(row).includes(choice))
      && matches.every((match) => has(row, match))
      && (row.objects.length === 0 || row.objects.some((object) => !off.has(object.style))));
    byId("found").textContent = `${count(kept.length)} of ${count(rows.length)} rows`;
    byId("clear").hidden = wanted.length + matches.length + off.size === 0;
    choose([], []);
    showPage(0);
    plans?.update(off);
  }

  function clearFilters() {
    byId("search").value = "";
    for (const { select } of filters) select.value = "";
    for (const label of styles.values()) label.querySelector("input").checked = true;
    openSection("");
  }

  // ---- Sections: one is open at a time, and the table then has only its rows ----

  const sectionElements = [...document.querySelectorAll("#sections details")];

  function openSection(number) {
    if (hasSections) byId("section").value = number;
    sectionElements.forEach((element, place) => (element.open = String(place) === number));
    const open = sectionElements[number];
    if (open) byId("sections").scrollTop += Math.min(0, open.getBoundingClientRect().top - byId("sections").getBoundingClientRect().top);
    open?.scrollIntoView({ block: "nearest" });
    history.replaceState(null, "", open ? "#" + open.id : location.href.split("#")[0]);
    filter();
  }

  function followLink() {
    const place = sectionElements.findIndex((element) => "#" + element.id === location.hash);
    if (place >= 0) openSection(String(place));
    return place >= 0;
  }

  sectionElements.forEach((element, place) => element.firstElementChild.addEventListener("click", (event) => {
    event.preventDefault();
    openSection(element.open ? "" : String(place));
  }));

  // ---- The table and the details ----

  function describe(parent, some) {
    for (const object of some.filter(({ style }) => style !== "old_place")) {
      const entry = make(parent, "div");
      const colour = styles.get(object.style)?.dataset.colour;
      if (colour && styles.size > 1) entry.style.borderColor = colour;
      make(entry, "b", texts[object.entity]);
      entry.append(" " + texts[object.name]);
      make(entry, "small", texts[object.id] + (namesModels ? ` in ${texts[object.model]}` : ""));
    }
  }

  function showPage(start) {
    first = start;
    const body = byId("rows").querySelector("tbody");
    const page = kept.slice(first, first + PAGE);
    const isChosen = new Set(chosen.rows);
    body.replaceChildren();
    for (const row of page) {
      const line = make(body, "tr", "", { tabIndex: 0, className: isChosen.has(row) ? "chosen" : "", row });
      line.onclick = () => chooseRow(row);
      line.onkeydown = (event) => event.key === "Enter" && chooseRow(row);
      describe(make(line, "td", "", { className: "object" }), row.objects);
      for (const column of columns) {
        const text = texts[row.cells[column]];
        make(line, "td", text, { className: LONG_WORD.test(text) ? "long" : "" }).dataset.heading = headings[column];
      }
    }
    byId("rows").hidden = kept.length === 0;
    byId("none").hidden = kept.length > 0 || rows.length === 0;
    byId("pager").hidden = kept.length <= PAGE;
    byId("place").textContent = `${count(first + 1)} to ${count(first + page.length)} of ${count(kept.length)}`;
    byId("previous").disabled = first === 0;
    byId("next").disabled = first + PAGE >= kept.length;
  }

  const help = [...byId("details").childNodes];
  const scrollToChosenRow = () => byId("rows").querySelector(".chosen")?.scrollIntoView({ block: "nearest" });

  // Shows the details of some rows, or the help if there are none.
  function choose(someRows, someObjects) {
    chosen = { rows: someRows, objects: someObjects };
    const isChosen = new Set(someRows);
    for (const line of byId("rows").querySelectorAll("tbody tr")) line.classList.toggle("chosen", isChosen.has(line.row));
    const details = byId("details");
    details.classList.toggle("chosen", someRows.length > 0);
    details.replaceChildren(...(someRows.length > 0 ? [] : help));
    plans?.drawSelection();
    if (someRows.length === 0) return;
    make(details, "button", "Close", { className: "close", onclick: () => { scrollToChosenRow(); choose([], []); } });
    describe(make(details, "div", "", { className: "object" }), someObjects);
    if (plans && !someObjects.some((object) => object.outlines.length > 0)) {
      make(details, "p", "This is not on a plan, because it has no shape that could be drawn.", { className: "soft" });
    }
    for (const row of someRows.slice(0, PAGE)) {
      const list = make(details, "dl");
      const add = (heading, text) => text && [make(list, "dt", heading), make(list, "dd", text)];
      if (hasSections) add(byId("section").ariaLabel, texts[sections[row.section]]);
      const others = row.objects.filter((object) => !someObjects.includes(object) && object.style !== "old_place" && object.style !== "moved");
      add("With", others.map((object) => `${texts[object.entity]} ${texts[object.name]}`).join(", "));
      for (const column of columns) add(headings[column], texts[row.cells[column]]);
    }
    if (someRows.length > PAGE) make(details, "p", `And ${count(someRows.length - PAGE)} more rows.`);
    details.scrollTop = 0;
  }

  function chooseRow(row) {
    choose([row], row.objects);
    plans?.reveal(row);
  }

  // An object may have several marks, such as moved and changed. Choosing one shows the rows of them all.
  function chooseObject(object) {
    const own = kept.filter((row) => row.objects.some((each) => each.model === object.model && each.id === object.id));
    choose(own, object.style === "old_place" ? own.find((row) => row.objects.includes(object)).objects : [object]);
    showPage(Math.floor(kept.indexOf(own[0]) / PAGE) * PAGE);
    if (isNarrow()) byId("view").scrollIntoView();
    else scrollToChosenRow();
  }

  // ---- The plans ----

  class MarkedPlans {
    constructor() {
      data("outlines").forEach((onPlan, plan) => {
        for (const [index, box, closed, open] of onPlan) objects[index].outlines.push({ object: objects[index], plan, box, closed, open });
      });
      this.viewer = new PlanViewer({ onStorey: () => this.draw(), onClick: (event, x, y) => this.click(x, y) });
      this.marks = this.viewer.storeys.map(() => []);
      this.viewer.svg.addEventListener("keydown", (event) => this.viewer.press(event));
      for (const label of styles.values()) label.addEventListener("change", filter);
    }

    // A row that has a point is marked only on the plan of that point.
    static outlinesOf(row) {
      return row.objects.flatMap((object) => object.outlines).filter(({ plan }) => row.plan === undefined || plan === row.plan);
    }

    // Marks the objects of the rows that the filters keep, and goes to a plan that has some.
    update(off) {
      const outlines = new Set();
      for (const row of kept) for (const outline of MarkedPlans.outlinesOf(row)) outlines.add(outline);
      this.marks = this.viewer.storeys.map(() => []);
      for (const outline of outlines) if (!off.has(outline.object.style)) this.marks[outline.plan].push(outline);
      const counts = this.marks.map((marks) => new Set(marks
        .filter(({ object }) => object.style !== "old_place" && object.style !== "none")
        .map(({ object }) => `${object.model} ${object.id}`)).size);
      counts.forEach((number, plan) => this.viewer.setBadge(plan, number));
      const shapeless = new Set(kept.flatMap((row) => row.objects).filter((object) => object.outlines.length === 0 && object.style !== "old_place")
        .map((object) => `${object.model} ${object.id}`)).size;
      byId("shapeless").textContent = `Objects that are on no plan, because they have no shape that could be drawn: ${count(shapeless)}`;
      byId("shapeless").hidden = shapeless === 0;
      const { current } = this.viewer;
      const stays = current !== undefined && (counts[current] > 0 || counts.every((number) => number === 0));
      this.viewer.show(stays ? current : counts.indexOf(Math.max(...counts)));
    }

    draw() {
      const marks = this.marks[this.viewer.current];
      byId("marks").replaceChildren();
      for (const [style, label] of styles) {
        const own = marks.filter(({ object }) => object.style === style);
        label.querySelector("b").textContent = count(own.length);
        const group = shape(byId("marks"), "g", { class: style });
        for (const { name, value } of label.querySelector("path").attributes) if (name !== "d") group.setAttribute(name, value);
        const step = Math.ceil(own.length / MAX_PATHS);
        for (let from = 0; from < own.length; from += step) this.path(group, own.slice(from, from + step));
      }
      this.selection = shape(byId("marks"), "g", { class: "selected" });
      this.drawSelection();
    }

    path(parent, outlines) {
      const mark = shape(parent, "g", { class: outlines[0].object.style === "old_place" ? "mark old" : "mark" });
      for (const [part, attributes] of [["closed", {}], ["open", { fill: "none" }]]) {
        const d = outlines.map((outline) => outline[part]).join("");
        if (d) shape(mark, "path", { d, ...attributes });
      }
    }

    drawSelection() {
      if (!this.selection) return;
      const { current } = this.viewer;
      const selected = chosen.objects.flatMap((object) => object.outlines).filter(({ plan }) => plan === current);
      this.selection.replaceChildren();
      for (const outline of selected) this.path(this.selection, [outline]);
      const points = (some, colour) => some.filter((row) => row.plan === current).map(({ x, y }) => ({ box: [x, y, x, y], colour }));
      this.viewer.setRings([
        ...this.marks[current].filter(({ object }) => styles.has(object.style))
          .map(({ box, object }) => ({ box, colour: styles.get(object.style).dataset.colour })),
        ...points(kept, "#aa4499"),
        ...selected.map(({ box }) => ({ box, colour: "#000" })),
        ...points(chosen.rows, "#000"),
      ]);
    }

    reveal(row) {
      const outlines = MarkedPlans.outlinesOf(row);
      if (outlines.length === 0) return;
      const { plan } = outlines[0];
      this.viewer.show(plan);
      this.viewer.frame(row.plan === undefined
        ? boxAround(outlines.filter((outline) => outline.plan === plan).map(({ box }) => box))
        : [row.x, row.y, row.x, row.y]);
      if (isNarrow()) byId("view").scrollIntoView();
    }

    // A click chooses the rows whose point it is near, or else the smallest mark under it.
    click(x, y) {
      const { current, zoom } = this.viewer;
      const atPoint = kept.filter((row) => row.plan === current && Math.hypot(row.x - x, row.y - y) * zoom < PlanViewer.RING);
      if (atPoint.length > 0) {
        choose(atPoint, atPoint.length === 1 ? atPoint[0].objects : atPoint[0].objects.slice(0, 1));
        return showPage(Math.floor(kept.indexOf(atPoint[0]) / PAGE) * PAGE);
      }
      const canvas = Object.assign(document.createElement("canvas").getContext("2d"), { lineWidth: 2 * REACH / zoom });
      const size = ({ box }) => Math.max(box[2] - box[0], box[3] - box[1]);
      const margin = PlanViewer.RING / zoom;
      const hit = this.marks[current]
        .filter(({ box, object }) => styles.has(object.style)
          && x > box[0] - margin && x < box[2] + margin && y > box[1] - margin && y < box[3] + margin)
        .sort((a, b) => size(a) - size(b))
        .find((outline) => size(outline) * zoom < PlanViewer.SMALL || canvas.isPointInPath(new Path2D(outline.closed), x, y)
          || canvas.isPointInStroke(new Path2D(outline.closed + outline.open), x, y));
      if (hit) chooseObject(hit.object);
      else choose([], []);
    }
  }

  const plans = byId("drawing") && new MarkedPlans();

  let waiting;
  byId("search").addEventListener("input", () => {
    clearTimeout(waiting);
    waiting = setTimeout(filter, SEARCH_DELAY);
  });
  byId("clear").addEventListener("click", clearFilters);
  byId("previous").addEventListener("click", () => showPage(first - PAGE));
  byId("next").addEventListener("click", () => showPage(first + PAGE));
  addEventListener("keydown", (event) => event.key === "Escape" && choose([], []));
  addEventListener("hashchange", followLink);
  if (!followLink()) filter();
}
