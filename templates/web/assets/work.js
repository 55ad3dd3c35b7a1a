// Saves drafts as they are typed, and shows a mark when it is ready. The page also works without it.
(() => {
  const unsaved = new Set();

  async function save(form) {
    if (!unsaved.delete(form)) {
      return;
    }
    const note = form.querySelector(".note");
    try {
      const body = new URLSearchParams(new FormData(form));
      // A browser lets only small requests outlive the page.
      const keepalive = body.toString().length < 30000;
      const response = await fetch(form.getAttribute("action"), { method: "POST", body, keepalive, headers: { Accept: "text/plain" } });
      if (!response.ok) {
        throw new Error(response.statusText);
      }
      note.textContent = await response.text();
    } catch {
      unsaved.add(form);
      note.textContent = form.dataset.offline;
    }
  }

  const saveAll = () => [...unsaved].forEach(save);
  setInterval(saveAll, 3000);
  document.addEventListener("visibilitychange", saveAll);

  for (const form of document.querySelectorAll(".exercise form")) {
    form.addEventListener("input", () => unsaved.add(form));
    form.addEventListener("submit", () => {
      unsaved.delete(form);
      saveAll();
    });
    // Enter goes to the same blank of the next step, and never hands the work in.
    form.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && event.target.matches("input") && !event.isComposing) {
        event.preventDefault();
        form.elements[event.target.name.replace(/\d+$/, (step) => Number(step) + 1)]?.focus();
      }
    });
  }

  async function watch(live, pause) {
    const url = live.querySelector("[data-waiting]")?.dataset.waiting;
    if (url) {
      await new Promise((resolve) => setTimeout(resolve, pause));
      const response = await fetch(url).catch(() => null);
      if (response?.ok) {
        live.innerHTML = await response.text();
      }
      watch(live, Math.min(2 * pause, 15000));
    }
  }

  document.querySelectorAll(".live").forEach((live) => watch(live, 400));
})();
