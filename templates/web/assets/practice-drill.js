// Sends the table to the server, which does all the marking, and shows what comes back.
(() => {
  const root = document.getElementById("drill");
  const aid = document.getElementById("aid");
  const next = document.getElementById("next");
  const remark = document.getElementById("remark");
  const link = document.getElementById("link");
  const draftKey = `practice ${root.dataset.query}`;
  const grid = new PracticeGrid(root, edited, follow);
  let edits = 0;
  let latest = 0;
  let timer;
  let hinted;

  // Storage throws where the browser forbids it; the drill then works without a draft.
  function stored(key, value) {
    try {
      if (value !== undefined) {
        sessionStorage.setItem(key, JSON.stringify(value));
      }
      return JSON.parse(sessionStorage.getItem(key));
    } catch {
      return null;
    }
  }

  function edited() {
    edits++;
    hinted = undefined;
    next.classList.remove("primary");
    stored(draftKey, grid.values());
    follow();
  }

  function follow() {
    clearTimeout(timer);
    root.dataset.busy = "";
    timer = setTimeout(() => ask("memory"), 30);
  }

  async function ask(what) {
    const sent = ++latest;
    const asOf = edits;
    const body = new URLSearchParams({ ask: what, step: grid.current });
    grid.values().forEach(([result, evicted, ...frames]) => {
      body.append("result", result);
      body.append("evicted", evicted);
      body.append("frames", frames.join(" "));
    });
    root.dataset.busy = "";
    try {
      const lang = document.documentElement.lang.slice(0, 2);
      const response = await fetch(`/practice/ask?${root.dataset.query}&lang=${lang}`, { method: "POST", body });
      const reply = await response.json();
      if (sent === latest && asOf === edits) {
        showMemory(reply.memory);
        delete root.dataset.busy;
      }
      if (reply.remark && asOf === edits) {
        showRemark(reply.remark);
      }
    } catch {
      say("warn", [root.dataset.offline]);
    }
  }

  function text(tag, className, textContent) {
    return Object.assign(document.createElement(tag), { className, textContent });
  }

  /** `memory[n]` is memory after step n, as far as the table has been filled in. */
  function showMemory(memory) {
    [root.querySelector("#start"), ...grid.rows].forEach((row, step) => {
      const state = memory[step];
      row.querySelectorAll(".filled").forEach((cell, frame) => {
        const slot = state?.slots[frame];
        cell.dataset.page = slot?.page ?? "";
        cell.classList.toggle("new", Boolean(slot?.loaded));
        cell.replaceChildren(...(slot
          ? [text("span", "working", slot.hand ? "▸" : ""), text("span", "name", slot.page), text("small", "working", slot.working)]
          : []));
      });
      row.querySelector(".inner")?.replaceChildren(state?.inner ?? "");
      row.querySelector(".before")?.replaceChildren(aid.value === "own" ? "" : memory[step - 1]?.[aid.value] ?? "");
    });
    grid.offerVictims(aid.value === "own" ? [] : memory[grid.current - 1]?.evictable ?? []);
  }

  function showRemark({ tone, paragraphs, step, marks, aim, solved }) {
    say(tone, paragraphs);
    marks.forEach((mark) => grid.mark(mark.step, mark.wrong));
    if (aim) {
      aimNextAt(stored(`${draftKey} aim`, aim) ?? aim);
    }
    if (solved) {
      next.classList.add("primary");
      remark.append(Object.assign(next.cloneNode(true), { id: "next-now" }));
      remark.lastChild.focus();
    } else {
      grid.focus(step);
    }
  }

  function aimNextAt(mistake) {
    const url = new URL(next.href);
    url.searchParams.set("aim", mistake);
    next.href = url;
  }

  function say(tone, paragraphs) {
    remark.className = `notice ${tone}`;
    remark.replaceChildren(...paragraphs.map((paragraph) => text("p", "", paragraph)));
  }

  root.querySelectorAll("[data-ask]").forEach((button) => button.addEventListener("click", () => ask(button.dataset.ask)));
  root.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey || event.shiftKey)) {
      ask(event.shiftKey ? "step" : "table");
    } else if (event.key === "?" || event.key === "？") {
      ask(hinted === grid.current ? "reason" : "hint");
      hinted = grid.current;
    } else {
      return;
    }
    event.preventDefault();
  });
  aid.addEventListener("change", () => {
    root.dataset.aid = aid.value;
    stored("practice aid", aid.value);
    grid.edited(1);
  });
  document.getElementById("clear").addEventListener("click", () => {
    grid.restore([]);
    say("", []);
    edited();
    grid.focus(1);
  });
  document.getElementById("copy").addEventListener("click", async () => {
    link.select();
    // Without a secure origin there is no clipboard, and the link is left selected.
    if (navigator.clipboard) {
      await navigator.clipboard.writeText(link.value);
      say("", [root.dataset.copied]);
    }
  });

  link.value = new URL(link.value, location.href);
  aid.value = stored("practice aid");
  aid.value ||= "frames";
  root.dataset.aid = aid.value;
  grid.restore(stored(draftKey) ?? []);
  if (stored(`${draftKey} aim`)) {
    aimNextAt(stored(`${draftKey} aim`));
  }
  follow();
})();
