"use strict";
const PAGE = 50;
const texts = JSON.parse(document.getElementById("texts").textContent);
const count = (number) => number.toLocaleString("en");
const make = (parent, tag, text) => Object.assign(parent.appendChild(document.createElement(tag)), { textContent: text });

// A table's cells are places in `texts`, row after row. It is drawn only when it comes near the window.
class Table {
  constructor(box) {
    this.box = box;
    this.columns = [...box.querySelectorAll("th")].map((heading) => heading.textContent);
    this.width = this.columns.length;
    this.cells = JSON.parse(box.querySelector("script").textContent);
    this.length = this.cells.length / this.width;
    const pager = Object.assign(make(box, "div", ""), { className: "pager" });
    this.back = Object.assign(make(pager, "button", "Previous"), { onclick: () => this.show(this.first - PAGE) });
    this.next = Object.assign(make(pager, "button", "Next"), { onclick: () => this.show(this.first + PAGE) });
    this.place = make(pager, "span", "");
    this.keep([]);
  }

  // Keeps the rows that have a marked text for each word, and the chosen text in each column that has a filter.
  keep(marks, choices = []) {
    const { cells, width } = this;
    const wanted = choices.map(([column, text]) => [this.columns.indexOf(column), text]).filter(([at]) => at >= 0);
    const chosen = (row) => wanted.every(([at, text]) => texts[cells[row * width + at]] === text);
    const has = (row, marked) => {
      for (let at = row * width; at < (row + 1) * width; at++) if (marked[cells[at]]) return true;
      return false;
    };
    this.kept = [];
    for (let row = 0; row < this.length; row++) if (chosen(row) && marks.every((marked) => has(row, marked))) this.kept.push(row);
    this.box.hidden = this.kept.length === 0;
    this.show(0);
    return this.kept.length;
  }

  show(first) {
    this.first = first;
    this.stale = true;
    if (this.near) this.draw();
  }

  draw() {
    const rows = this.kept.slice(this.first, this.first + PAGE);
    const body = this.box.querySelector("tbody");
    body.replaceChildren();
    for (const row of rows) {
      const line = make(body, "tr", "");
      for (const cell of this.cells.slice(row * this.width, (row + 1) * this.width)) make(line, "td", texts[cell]);
    }
    this.place.textContent = `${count(this.first + 1)} to ${count(this.first + rows.length)} of ${count(this.kept.length)}`;
    this.back.disabled = this.first === 0;
    this.next.disabled = this.first + PAGE >= this.kept.length;
    this.place.parentNode.hidden = this.kept.length <= PAGE;
    this.stale = false;
  }
}

const tables = new Map([...document.querySelectorAll(".rows")].map((box) => [box, new Table(box)]));
const watcher = new IntersectionObserver((entries) => {
  for (const entry of entries) {
    const table = tables.get(entry.target);
    table.near = entry.isIntersecting;
    if (table.near && table.stale) table.draw();
  }
}, { rootMargin: "600px" });
[...tables.values()].forEach((table, place) => {
  if (place < 20) table.draw();
  watcher.observe(table.box);
});

const filters = [...document.querySelectorAll(".search select")];
let lowered;
const wasOpen = new Map();
function search(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const choices = filters.filter((filter) => filter.value).map((filter) => [filter.dataset.column, filter.value]);
  lowered ??= texts.map((text) => text.toLowerCase());
  const marks = words.map((word) => Uint8Array.from(lowered, (text) => text.includes(word)));
  const heading = (section) => section?.querySelector("summary")?.textContent.toLowerCase() ?? "";
  const withRows = new Set();
  let kept = 0;
  let all = 0;
  for (const table of tables.values()) {
    const section = table.box.closest("details");
    const rows = table.keep(marks.filter((_, i) => !heading(section).includes(words[i])), choices);
    if (rows > 0) withRows.add(section);
    kept += rows;
    all += table.length;
  }
  for (const section of document.querySelectorAll("details")) {
    section.hidden = !withRows.has(section) && !words.every((word) => heading(section).includes(word));
    if (words.length > 0) {
      if (!wasOpen.has(section)) wasOpen.set(section, section.open);
      section.open = true;
    } else if (wasOpen.has(section)) {
      section.open = wasOpen.get(section);
      wasOpen.delete(section);
    }
  }
  for (const part of document.querySelectorAll(".overview")) part.hidden = words.length > 0;
  document.getElementById("found").textContent = words.length + choices.length > 0 ? `${count(kept)} of ${count(all)} rows` : "";
}

let waiting;
document.getElementById("search")?.addEventListener("input", (event) => {
  clearTimeout(waiting);
  waiting = setTimeout(() => search(event.target.value), 150);
});
for (const filter of filters) filter.addEventListener("change", () => search(document.getElementById("search").value));
addEventListener("hashchange", () => document.querySelector("details:target")?.setAttribute("open", ""));
