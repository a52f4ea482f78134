// The demand charts of the capacity treatments, in the instructions and in play.

import { countBars, drawBars } from "./bars.js";
import { embedded } from "./dom.js";

const facts = embedded("facts");
for (const chart of document.querySelectorAll("[data-chances]")) {
  const bars = countBars(facts[chart.dataset.chances]);
  drawBars(chart, bars.slice(bars.findIndex((bar) => bar.chance > 0)));
}
