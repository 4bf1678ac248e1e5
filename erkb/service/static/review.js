// The review list's keys. They are left alone while a field has the focus.
"use strict";
(() => {
  const items = [...document.querySelectorAll("article.doubtful")];
  let current = items.find((item) => item.autofocus);
  let isLeaving = false; // a key held down must not settle one record twice

  function step(by) {
    const next = items[items.indexOf(current) + by];
    const page = document.querySelector(by > 0 ? "a[rel=next]" : "a[rel=prev]");
    if (next) next.focus();
    else if (page) location.assign(by > 0 ? page.href : `${page.href}&then=`);
  }

  function startTying() {
    const panel = current?.querySelector("details");
    if (!panel) return;
    panel.open = true;
    panel.querySelector("[name=asset]").focus();
  }

  const actions = {
    j: () => step(1),
    k: () => step(-1),
    o: () => current?.querySelector("h2 a").click(),
    r: () => current?.querySelector("[value=reviewed]")?.click(),
    t: startTying,
    u: () => document.getElementById("undo")?.click(),
  };
  const onTheRecordItself = { ArrowDown: actions.j, ArrowUp: actions.k, Enter: actions.o };

  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || isLeaving) return;
    if (event.key === "Escape" && current) {
      current.querySelector("details")?.removeAttribute("open");
      current.focus();
    }
    if (event.target.matches("input, select, textarea")) return;
    const action = actions[event.key] ?? (event.target === current ? onTheRecordItself[event.key] : undefined);
    if (!action || (event.repeat && "ru".includes(event.key))) return;
    event.preventDefault();
    action();
  });

  // The address keeps the place, so that Back returns to it.
  document.addEventListener("focusin", (event) => {
    const item = event.target.closest("article.doubtful");
    if (!item || item === current) return;
    current = item;
    const address = new URL(location);
    address.searchParams.set("at", item.dataset.id);
    address.searchParams.delete("done");
    history.replaceState(null, "", address);
  });
  document.addEventListener("submit", () => (isLeaving = true));
  addEventListener("pageshow", () => {
    isLeaving = false;
    current?.focus({ preventScroll: true });
    if (current !== items[0]) current.scrollIntoView({ block: "center" });
  });
  document.getElementById("keys")?.removeAttribute("hidden");
})();
