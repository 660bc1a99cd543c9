"use strict";

// A finding's link puts the cursor on its value. Without this script it only scrolls to the line.
const editor = document.getElementById("text");

for (const link of document.querySelectorAll("a[data-line]")) {
  link.addEventListener("click", (event) => {
    const { line, value } = link.dataset;
    const lines = editor.value.split("\n");
    const text = lines[line - 1];
    if (text === undefined) return;
    event.preventDefault();
    const before = lines.slice(0, line - 1).reduce((sum, other) => sum + other.length + 1, 0);
    const found = value && text.includes(value);
    const start = before + (found ? text.indexOf(value) : text.length - text.trimStart().length);
    editor.setSelectionRange(start, start + (found ? value.length : 0));
    editor.focus({ preventScroll: true });
    document.getElementById(`L${line}`)?.scrollIntoView({ block: "nearest" });
  });
}

// The link to the other language would lead to an empty form, so the text is checked again in it.
for (const link of document.querySelectorAll("a.language")) {
  link.addEventListener("click", (event) => {
    if (!editor.value.trim()) return;
    event.preventDefault();
    editor.form.action = link.href;
    editor.form.requestSubmit();
  });
}
