// Conveniences for the upload pages, each of which works without them.
"use strict";

const news = document.getElementById("news");

async function fetchPage(url, options) {
  const answer = await fetch(url, { headers: { accept: "text/html" }, ...options });
  const page = new DOMParser().parseFromString(await answer.text(), "text/html");
  return { page, isBusy: answer.status === 429 || answer.status >= 500 };
}

function checkSize(form) {
  const input = form.elements.export;
  input.addEventListener("change", () => {
    const limit = Number(input.dataset.limit);
    const isTooLarge = input.files[0]?.size > limit - 1000; // the rest of the form counts too
    input.setCustomValidity(isTooLarge ? `The file is over ${limit / 1e6} MB. Split it into smaller files.` : "");
    input.reportValidity();
  });
  form.addEventListener("submit", () => (news.textContent = "Sending the file…"));
  addEventListener("pageshow", () => (news.textContent = ""));
}

function showPreview(page) {
  const focused = document.activeElement.id;
  for (const part of document.querySelectorAll("[data-part]")) {
    const fresh = page.getElementById(part.id);
    if (!part.dataset.part || part.dataset.part !== fresh.dataset.part) part.replaceWith(fresh);
  }
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  const hasProblem = document.querySelector("#problem .notice");
  news.textContent = hasProblem ? "It cannot be loaded yet: the reason is at the top." : "The preview is up to date.";
}

function previewOnChange(form) {
  let isFetching = false;
  let isStale = false;
  form.addEventListener("change", async () => {
    isStale = true;
    if (isFetching) return; // one request at a time, so that the last choice is the one that the service keeps
    isFetching = true;
    news.textContent = "Updating the preview…";
    try {
      let page;
      while (isStale) {
        isStale = false;
        ({ page } = await fetchPage(location.pathname, { method: "POST", body: new URLSearchParams(new FormData(form)) }));
      }
      showPreview(page);
    } catch {
      news.textContent = "The preview could not be updated. Try the button.";
    }
    isFetching = false;
  });
}

async function followProgress() {
  const stage = document.getElementById("stage");
  let words = "The service is not answering. Still trying.";
  try {
    const { page, isBusy } = await fetchPage(location.pathname);
    if (!isBusy) {
      if (!page.getElementById("progress")) return location.reload();
      words = page.getElementById("stage").textContent;
      document.getElementById("bar").replaceWith(page.getElementById("bar"));
    }
  } catch {
    // The words above say so.
  }
  if (stage.textContent !== words) stage.textContent = words; // a screen reader hears each stage once
  setTimeout(followProgress, 1000);
}

if (document.getElementById("send")) checkSize(document.getElementById("send"));
if (document.getElementById("choices")) previewOnChange(document.getElementById("choices"));
if (document.getElementById("progress")) setTimeout(followProgress, 300);
