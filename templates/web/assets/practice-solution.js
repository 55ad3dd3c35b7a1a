// Shows one step of a solution at a time. The page holds them all; the address keeps the place.
(() => {
  const stepper = document.getElementById("stepper");
  const position = document.getElementById("position");
  const last = Number(position.max);

  function show(wanted) {
    const step = Math.min(Math.max(wanted, 0), last);
    position.value = step;
    for (const element of stepper.querySelectorAll("[data-step]")) {
      const its = Number(element.dataset.step);
      element.classList.toggle("now", its === step);
      element.classList.toggle("ahead", its > step);
      element.hidden = element.matches(".slide") && its !== step;
    }
    for (const cell of stepper.querySelectorAll(".history tr:first-child .now, .tape .now")) {
      const scroller = cell.closest(".scroll, .tape");
      scroller.scrollLeft = cell.offsetLeft - scroller.clientWidth / 2;
    }
    document.getElementById("back").ariaDisabled = String(step === 0);
    document.getElementById("forward").ariaDisabled = String(step === last);
    document.getElementById("spoken").textContent = [...stepper.querySelectorAll(".slide.now")]
      .flatMap((slide) => [slide.parentElement.querySelector("h2"), ...slide.querySelectorAll("p")])
      .map((element) => element.textContent).join(" ");
    history.replaceState(null, "", `#${step}`);
  }

  const move = (by) => show(Number(position.value) + by);
  position.addEventListener("input", () => move(0));
  document.getElementById("back").addEventListener("click", () => move(-1));
  document.getElementById("forward").addEventListener("click", () => move(1));
  stepper.querySelectorAll(".tape li, .history td").forEach((cell) =>
    cell.addEventListener("click", () => show(Number(cell.dataset.step))));
  document.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1, Home: -last, End: last }[event.key];
    if (by && !event.target.matches("input, select") && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      move(by);
    }
  });
  show(Number.parseInt(location.hash.slice(1), 10) || 0);
})();
