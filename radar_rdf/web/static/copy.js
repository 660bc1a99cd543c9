// A button that copies the text of another element. Without this script it stays hidden.
for (const button of document.querySelectorAll("button[data-copies]")) {
  const source = document.getElementById(button.dataset.copies);
  const label = button.textContent;
  button.hidden = false;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = button.dataset.copied ?? "Copied";
    } catch {
      // The clipboard is only for secure pages.
      getSelection().selectAllChildren(source);
      button.textContent = button.dataset.selected ?? "Selected";
    }
    setTimeout(() => (button.textContent = label), 2000);
  });
}
