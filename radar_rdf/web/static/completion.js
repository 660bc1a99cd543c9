"use strict";

// Completes prefixes, classes and properties in the query. Tab is never taken, and Enter only
// once an arrow key has chosen something, so typing goes on as it would without the list.
(() => {
  const MOST_SHOWN = 40;
  const SHORTEST_WORD = 2;
  const NO_NAMES = /#.*|<[^\s<>"]*>|<\w+:[^\s<>"]*$|("""|''')[^]*?(?:\1|$)|(["'])(?:\\.|(?!\2).)*\2?/g;

  const area = document.getElementById("query");
  const list = document.getElementById("completions");
  const said = document.getElementById("completions-said");
  if (!list) return;

  let prefixes = {};
  let terms = [];
  let loading;
  let offers = [];
  let chosen = -1;

  function load() {
    loading ??= fetch(area.dataset.terms)
      .then((reply) => reply.json())
      .then((known) => ({ prefixes, terms } = known))
      .catch(() => (loading = undefined));
    return loading;
  }

  // Comments, IRIs and strings become as many control characters.
  const masked = (text) => text.replace(NO_NAMES, (found) => "\0".repeat(found.length));

  function declared() {
    const lines = [...masked(area.value).matchAll(/\bPREFIX\s+([\w-]*):\s*(\0*)/gi)];
    return new Map(lines.map(({ 0: line, 1: prefix, 2: iri, index }) => {
      const end = index + line.length;
      return [prefix, area.value.slice(end - iri.length + 1, end - 1)];
    }));
  }

  function wordAtCaret() {
    const before = masked(area.value.slice(0, area.selectionStart));
    const line = before.slice(before.lastIndexOf("\n") + 1);
    const word = line.match(/[\p{L}\p{N}_:?$@\0-]*$/u)[0];
    if (!/^(?:[A-Za-z][\w-]*(?::\w*)?)?$/.test(word)) return null;
    const start = before.length - word.length;
    return { word, start, inDeclaration: /\bPREFIX\s+$/i.test(before.slice(0, start)) };
  }

  function offersFor({ word, inDeclaration }) {
    const own = declared();
    const [prefix, local] = word.split(":");
    const ofPrefixes = Object.entries(prefixes)
      .filter(([name]) => `${name}:`.startsWith(word) && (inDeclaration || local === undefined))
      .map(([name, iri]) => ({ name: `${name}:`, kind: "prefix", definition: iri }));
    if (inDeclaration) {
      return ofPrefixes.map((offer) => ({ ...offer, text: `${offer.name} <${offer.definition}>` }));
    }
    const wanted = (local ?? word).toLowerCase();
    const ofTerms = terms.flatMap(({ name, is_class: isClass, definition }) => {
      const [usual, rest] = name.split(":");
      // The query may give a namespace another prefix, or the usual prefix another namespace.
      const written = local === undefined ? usual : prefix;
      const at = rest.toLowerCase().indexOf(wanted);
      if ((own.get(written) ?? prefixes[written]) !== prefixes[usual] || at < 0) return [];
      if (at > 0 && local === undefined && !/[A-Z]/.test(rest[at])) return [];
      const rank = at > 0 ? 2 : Number(!rest.startsWith(local ?? word));
      return { name: `${written}:${rest}`, kind: isClass ? "class" : "property", definition, rank };
    });
    return [...ofPrefixes, ...ofTerms.sort((one, other) => one.rank - other.rank)];
  }

  function open({ asked = false } = {}) {
    const place = document.activeElement === area && wordAtCaret();
    const wanted = place && (asked || place.inDeclaration || place.word.length >= SHORTEST_WORD);
    show(wanted ? offersFor(place).slice(0, MOST_SHOWN) : []);
    if (offers.length) moveTo(place.start);
  }

  function show(found) {
    offers = found;
    list.replaceChildren(...offers.map(option));
    list.hidden = !offers.length;
    said.textContent = offers.length ? `${said.dataset.count} ${offers.length}` : "";
    choose(-1);
  }

  function option(offer, index) {
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const item = make("li", { id: `completion-${index}`, onclick: () => accept(offer) });
    item.setAttribute("role", "option");
    item.append(
      make("code", { textContent: offer.name }),
      " ",
      make("small", { textContent: list.dataset[offer.kind] }),
      " ",
      make("span", { textContent: offer.definition, className: "detail", lang: "en" }),
    );
    return item;
  }

  // The font is monospaced and no line wraps, so lines and columns give the place.
  function moveTo(start) {
    const lines = area.value.slice(0, start).split("\n");
    const { lineHeight, paddingTop } = getComputedStyle(area);
    const top = parseFloat(paddingTop) + lines.length * parseFloat(lineHeight) - area.scrollTop;
    const left = `${lines.at(-1).length}ch - ${area.scrollLeft}px`;
    list.style.top = `${Math.min(top, area.offsetHeight)}px`;
    list.style.left = `clamp(0px, ${left}, 100% - ${list.offsetWidth}px)`;
  }

  function choose(index) {
    chosen = index;
    [...list.children].forEach((item, at) => item.setAttribute("aria-selected", at === index));
    const item = list.children[index];
    if (item) area.setAttribute("aria-activedescendant", item.id);
    else area.removeAttribute("aria-activedescendant");
    item?.scrollIntoView({ block: "nearest" });
  }

  function replace(text, start, end) {
    area.setSelectionRange(start, end);
    // Unlike setRangeText, this can be undone.
    if (!document.execCommand("insertText", false, text)) area.setRangeText(text, start, end, "end");
  }

  function accept(offer) {
    const { start, inDeclaration } = wordAtCaret();
    const rest = area.value.slice(area.selectionStart).match(/^[\w:]*/)[0];
    const { scrollTop } = area;
    replace(offer.text ?? offer.name, start, area.selectionStart + rest.length);
    const [prefix] = offer.name.split(":");
    if (!inDeclaration && !declared().has(prefix)) {
      const line = `PREFIX ${prefix}: <${prefixes[prefix]}>\n`;
      const caret = area.selectionStart + line.length;
      const afterComment = area.value.match(/^(?:#.*\n)*/)[0].length;
      replace(line, afterComment, afterComment);
      area.setSelectionRange(caret, caret);
      area.scrollTop = scrollTop;
    }
    if (offer.kind === "prefix" && !inDeclaration) open();
    else show([]);
  }

  area.setAttribute("aria-autocomplete", "list");
  area.setAttribute("aria-controls", list.id);
  document.getElementById("completion-help").hidden = false;

  area.addEventListener("focus", load);
  area.addEventListener("input", (event) => {
    if (event.isComposing || event.inputType === "insertFromPaste") show([]);
    else if (terms.length) open();
    else load().then(() => open());
  });
  for (const type of ["blur", "pointerdown"]) area.addEventListener(type, () => show([]));
  list.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the focus

  area.addEventListener("keydown", (event) => {
    const plain = !(event.ctrlKey || event.metaKey || event.altKey || event.shiftKey);
    if (event.key === " " && event.ctrlKey) {
      load().then(() => open({ asked: true }));
    } else if (list.hidden || event.isComposing) {
      return;
    } else if (plain && event.key === "ArrowDown") {
      choose((chosen + 1) % offers.length);
    } else if (plain && event.key === "ArrowUp") {
      choose((chosen > 0 ? chosen : offers.length) - 1);
    } else if (plain && event.key === "Enter" && chosen >= 0) {
      accept(offers[chosen]);
    } else {
      if (/^(?:Escape|Arrow|Home|End|Page)/.test(event.key)) show([]);
      return;
    }
    event.preventDefault();
  });
})();
