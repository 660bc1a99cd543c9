"use strict";

const editor = document.getElementById("query");

document.getElementById("shortcut").hidden = false;
editor.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    editor.form.requestSubmit();
  }
});

document.getElementById("share")?.addEventListener("focus", (event) => event.target.select());

if (editor.dataset.line) {
  const { line, column, length } = editor.dataset;
  const lines = editor.value.split("\n");
  // The server counts characters, and a text area counts UTF-16 units.
  const units = (count) => [...lines[line - 1]].slice(0, count).join("").length;
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  editor.setSelectionRange(start + units(column - 1), start + units(column - 1 + Number(length)));
  const lineHeight = parseFloat(getComputedStyle(editor).lineHeight);
  editor.scrollTop = (line - 1) * lineHeight - editor.clientHeight / 2;
  // Before that, the jump to the answer would take the focus away again.
  window.addEventListener("load", () => {
    editor.focus({ preventScroll: true });
    editor.form.scrollIntoView();
  });
}
