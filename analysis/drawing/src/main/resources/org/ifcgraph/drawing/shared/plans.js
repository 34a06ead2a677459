{
  // Past this many marks, a plan has them as a few paths, and they lose their tooltips.
  const SINGLY = 1500;
  const shape = (parent, tag, attributes) => {
    const element = parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return element;
  };

  function fill(plan) {
    if (plan.firstChild.hasAttribute("href")) return;
    plan.firstChild.setAttribute("href", "#" + plan.dataset.plan);
    for (const group of plan.querySelectorAll("[data-marks]")) {
      const outlines = group.dataset.marks.split(" ").map((number) => document.getElementById("o" + number));
      if (outlines.length <= SINGLY) {
        for (const outline of outlines) {
          const mark = group.appendChild(outline.cloneNode(true));
          mark.removeAttribute("id");
          mark.classList.add("highlight");
        }
        continue;
      }
      for (let from = 0; from < outlines.length; from += SINGLY) {
        const paths = outlines.slice(from, from + SINGLY).flatMap((outline) => [...outline.querySelectorAll("path")]);
        const joined = (open) => paths.filter((path) => path.hasAttribute("fill") === open).map((path) => path.getAttribute("d")).join("");
        shape(group, "path", { class: "highlight", d: joined(false) });
        shape(group, "path", { fill: "none", d: joined(true) });
      }
    }
  }

  function empty(plan) {
    plan.firstChild.removeAttribute("href");
    for (const group of plan.querySelectorAll("[data-marks]")) group.replaceChildren();
  }

  const plans = [...document.querySelectorAll("[data-plan]")];
  const near = new IntersectionObserver((entries) => {
    for (const entry of entries) (entry.isIntersecting ? fill : empty)(entry.target);
  }, { rootMargin: "1200px" });
  plans.forEach((plan, place) => {
    if (place < 4) fill(plan);
    else near.observe(plan);
    plan.addEventListener("click", () => plan.parentNode.classList.toggle("large"));
  });
  addEventListener("beforeprint", () => plans.forEach(fill));
}
