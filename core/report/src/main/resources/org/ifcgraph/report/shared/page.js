"use strict";
const byId = (id) => document.getElementById(id);
const data = (id) => JSON.parse(byId(id).textContent);
const texts = data("texts");
const count = (number) => number.toLocaleString("en");
const isNarrow = () => matchMedia("(max-width: 900px)").matches;

// Appends an element with a text, and sets any other properties on it.
const make = (parent, tag, text = "", properties = {}) =>
  Object.assign(parent.appendChild(document.createElement(tag)), { textContent: text }, properties);

const wordsOf = (query) => query.toLowerCase().split(/\s+/).filter(Boolean);

// Returns a flag for each of `texts`: whether it contains this lower-case term.
let lowerTexts;
function textsWith(term) {
  lowerTexts ??= texts.map((text) => text.toLowerCase());
  return Uint8Array.from(lowerTexts, (text) => text.includes(term));
}
