// The chart of buyers' values in the instructions.

import { drawBars } from "./bars.js";
import { embedded } from "./dom.js";

const { valuation_chart: chances, scale } = embedded("facts");
const width = scale / chances.length;
const bars = chances.map((chance, index) => ({ chance, label: `${index * width}–${(index + 1) * width}` }));
drawBars(document.getElementById("valuation-chart"), bars);
