// Words selected in the record's text fill in the form for a missed finding.
"use strict";
(() => {
  const text = document.getElementById("text");
  const panel = document.getElementById("add");
  const { words, selected_at: selectedAt, occurrence } = panel.querySelector("form").elements;
  const isInWord = (character) => /[\p{L}\p{N}_]/u.test(character ?? "");

  // Only editable text has a caret for the keyboard to select with, so it is made editable and every edit is refused.
  const original = text.innerHTML;
  text.contentEditable = "true";
  text.spellcheck = false;
  text.inputMode = "none";
  Object.assign(text, { role: "textbox", ariaReadOnly: "true", ariaMultiLine: "true", ariaLabel: "The record's text" });
  text.addEventListener("beforeinput", (event) => event.preventDefault());
  text.addEventListener("input", () => (text.innerHTML = original)); // composed input cannot be refused
  document.getElementById("how-to-select").textContent =
    "Select the words that state the condition, with the mouse, or with Shift and the arrow keys and then Enter. Or type them.";

  // The server counts Unicode characters, where a JavaScript string counts UTF-16 units.
  const characters = [...text.textContent];
  function offsetOf(node, offset) {
    const before = document.createRange();
    before.setStart(text, 0);
    before.setEnd(node, offset);
    return Math.min([...before.toString()].length, characters.length);
  }

  function takeSelection() {
    const selection = getSelection();
    if (selection.isCollapsed || !text.contains(selection.anchorNode) || !text.contains(selection.focusNode)) return;
    const range = selection.getRangeAt(0);
    let start = offsetOf(range.startContainer, range.startOffset);
    let end = offsetOf(range.endContainer, range.endOffset);
    while (start < end && /\s/.test(characters[start])) start++;
    while (start < end && /\s/.test(characters[end - 1])) end--;
    if (start === end) return;
    while (isInWord(characters[start]) && isInWord(characters[start - 1])) start--;
    while (isInWord(characters[end - 1]) && isInWord(characters[end])) end++;
    words.value = characters.slice(start, end).join("").replace(/\s+/g, " ");
    selectedAt.value = start;
    occurrence.value = "";
    panel.open = true;
  }

  document.addEventListener("selectionchange", takeSelection);
  words.addEventListener("input", () => (selectedAt.value = ""));
  text.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    takeSelection();
    panel.open = true;
    (words.value ? words.form.elements.part : words).focus();
  });
})();
