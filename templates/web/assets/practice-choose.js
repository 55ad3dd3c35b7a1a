// Offers only the fields that the chosen policy takes. Hidden ones are disabled, and so not sent.
(() => {
  const form = document.getElementById("choose");
  const policy = form.elements.policy;

  function offer() {
    for (const field of form.querySelectorAll("[data-policies]")) {
      field.hidden = !field.dataset.policies.split(" ").includes(policy.value);
      field.querySelector("input, select").disabled = field.hidden;
    }
  }

  policy.addEventListener("change", offer);
  window.addEventListener("pageshow", offer);
  offer();
})();
