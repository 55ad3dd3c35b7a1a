// The table that a student fills in: its cells, its keys and the buttons that stand in for them.
// It knows no policy. Steps count from 1.
class PracticeGrid {
  /** Calls `changed` after each edit, and `moved` when another step becomes the current one. */
  constructor(root, changed, moved) {
    Object.assign(this, { root, changed, moved, current: 1 });
    this.rows = [...root.querySelectorAll("tr.step")];
    this.rows.forEach((row, index) => {
      const step = index + 1;
      row.addEventListener("focusin", () => this.select(step));
      row.addEventListener("input", () => this.edited(step));
      row.addEventListener("keydown", (event) => this.key(event, step));
      const result = row.querySelector(".result");
      result.addEventListener("click", () => {
        this.select(step);
        this.setResult(step, { "": "miss", miss: "hit", hit: "" }[result.value]);
      });
    });
    for (const result of ["hit", "miss"]) {
      root.querySelector(`#pad-${result}`).addEventListener("click", () => this.tap(result));
    }
    this.select(1);
  }

  cell(step, name) {
    return this.rows[step - 1].querySelector(`.${name}`);
  }

  ownFrames(step) {
    return this.root.dataset.aid === "own" ? [...this.rows[step - 1].querySelectorAll(".own")] : [];
  }

  controls(step) {
    return [this.cell(step, "result"), this.cell(step, "evicted"), ...this.ownFrames(step)];
  }

  /** For each step: the result, the pages evicted, then any frames. */
  values() {
    return this.rows.map((row, index) => this.controls(index + 1).map((control) => control.value));
  }

  restore(values) {
    this.rows.forEach((row, index) => {
      row.querySelectorAll("button, input").forEach((control, place) => {
        control.value = values[index]?.[place] ?? "";
      });
      this.showResult(index + 1);
    });
    this.unmarkFrom(1);
  }

  showResult(step) {
    this.cell(step, "value").textContent = this.root.dataset[this.cell(step, "result").value] ?? "?";
  }

  setResult(step, result) {
    this.cell(step, "result").value = result;
    this.showResult(step);
    if (result === "hit" && this.root.dataset.leaving !== "any-step") {
      this.cell(step, "evicted").value = "";
    }
    this.carryFramesInto(step);
    this.edited(step);
  }

  /** Spares a student who fills in the frames from typing those that do not change. */
  carryFramesInto(step) {
    const frames = this.ownFrames(step);
    if (frames.every((input) => input.value === "")) {
      const earlier = step > 1
        ? this.ownFrames(step - 1).map((input) => input.value)
        : [...this.root.querySelectorAll("#start .filled")].map((cell) => cell.dataset.page);
      frames.forEach((input, frame) => (input.value = earlier[frame] ?? ""));
    }
  }

  edited(step) {
    this.unmarkFrom(step);
    this.changed();
  }

  /** `wrong` names the wrong cells: result, evicted or own. */
  mark(step, wrong) {
    const verdict = wrong.length ? "wrong" : "right";
    this.rows[step - 1].dataset.verdict = verdict;
    this.cell(step, "mark").replaceChildren(
      Object.assign(document.createElement("span"), { textContent: wrong.length ? "✗" : "✓", ariaHidden: "true" }),
      Object.assign(document.createElement("span"), { textContent: this.root.dataset[verdict], className: "unseen" }));
    for (const control of this.controls(step)) {
      control.setAttribute("aria-invalid", wrong.includes(control.className));
    }
  }

  /** Later steps are judged from this one, so their marks lapse too. */
  unmarkFrom(step) {
    for (const row of this.rows.slice(step - 1)) {
      delete row.dataset.verdict;
      row.querySelector(".mark").replaceChildren();
      row.querySelectorAll("[aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
    }
  }

  /** Only the current step is in the tab order, so that Tab soon leaves the table. */
  select(step) {
    const before = this.current;
    this.current = step;
    this.rows.forEach((row, index) => {
      row.classList.toggle("current", index + 1 === step);
      row.querySelectorAll("button, input").forEach((control) => (control.tabIndex = index + 1 === step ? 0 : -1));
    });
    this.root.querySelector("#pad-step").textContent = this.rows[step - 1].dataset.name;
    if (step !== before) {
      this.moved();
    }
  }

  focus(step, place = 0) {
    const within = Math.min(Math.max(step, 1), this.rows.length);
    const controls = this.controls(within);
    const control = controls[Math.min(Math.max(place, 0), controls.length - 1)];
    control.focus({ preventScroll: true });
    control.select?.();
    this.select(within);
    control.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  key(event, step) {
    if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    const control = event.target;
    const place = this.controls(step).indexOf(control);
    const letter = event.key.toLowerCase();
    const result = place === 0 && { h: "hit", m: "miss", f: "miss" }[letter];
    if (result) {
      this.setResult(step, result);
      const done = result === "hit" && this.root.dataset.leaving !== "any-step";
      this.focus(done ? step + 1 : step, done ? 0 : 1);
    } else if (place === 0 && (letter === "backspace" || letter === "delete")) {
      this.setResult(step, "");
    } else if (letter === "enter" && !event.shiftKey) {
      const last = place === 0 || place === this.controls(step).length - 1;
      this.focus(last ? step + 1 : step, last ? 0 : place + 1);
    } else if (event.shiftKey || !this.arrow(letter, control, step, place)) {
      return;
    }
    event.preventDefault();
  }

  /** Moves as the table is laid out on screen. Left and right first cross a cell's own text. */
  arrow(key, control, step, place) {
    const move = { arrowup: [-1, 0], arrowdown: [1, 0], arrowleft: [0, -1], arrowright: [0, 1] }[key];
    const insideText = place > 0 && ((key === "arrowleft" && control.selectionStart > 0)
      || (key === "arrowright" && control.selectionEnd < control.value.length));
    if (!move || insideText) {
      return false;
    }
    const [steps, places] = getComputedStyle(this.rows[0]).display === "grid" ? move.reverse() : move;
    this.focus(step + steps, place + places);
    return true;
  }

  /** Offers a button for each page that could leave at the current step. */
  offerVictims(pages) {
    const pad = this.root.querySelector("#pad-victims");
    if (pad.dataset.pages !== pages.join(" ")) {
      pad.dataset.pages = pages.join(" ");
      pad.replaceChildren(...pages.map((page) => {
        const button = document.createElement("button");
        button.type = "button";
        button.textContent = `${this.root.dataset.evict} ${page}`;
        button.addEventListener("click", () => this.tapVictim(page));
        return button;
      }));
    }
  }

  /** Where several pages can leave at once, they are tapped first and the result last. */
  tap(result) {
    const step = this.current;
    this.setResult(step, result);
    const needsVictim = result === "miss" && this.root.dataset.leaving === "one"
      && this.root.querySelector("#pad-victims").children.length > 0 && !this.cell(step, "evicted").value;
    if (!needsVictim) {
      this.leave(step, result === "miss");
    }
  }

  tapVictim(page) {
    const step = this.current;
    const evicted = this.cell(step, "evicted");
    if (this.root.dataset.leaving === "one") {
      evicted.value = page;
      this.setResult(step, "miss");
      this.leave(step, true);
    } else {
      const pages = new Set(evicted.value.split(/\s+/).filter(Boolean));
      if (!pages.delete(page)) {
        pages.add(page);
      }
      evicted.value = [...pages].join(" ");
      this.edited(step);
    }
  }

  leave(step, framesChange) {
    const toFrames = framesChange && this.ownFrames(step).length > 0;
    this.focus(toFrames ? step : step + 1, toFrames ? 2 : 0);
  }
}
