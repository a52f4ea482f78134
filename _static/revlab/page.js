// What every subject's page does.

import { takeAwaySeconds } from "./away.js";
import { make } from "./dom.js";
import { connect } from "./socket.js";

const form = document.getElementById("form");
let leaving = false;

form.addEventListener("submit", (event) => {
  if (leaving) return event.preventDefault();
  leaving = true;
  setTimeout(() => (leaving = false), 5000);
  form.append(make("input", { type: "hidden", name: "away", value: takeAwaySeconds().toFixed(3) }));
});

document.querySelector("[data-instructions]")?.addEventListener("click", () => {
  document.getElementById("instructions").showModal();
});
document.querySelector("[data-print]")?.addEventListener("click", () => print());

// A held key presses a button once.
addEventListener("keydown", (event) => {
  if (event.repeat && event.key === "Enter" && event.target.tagName !== "TEXTAREA") event.preventDefault();
});

// The experimenter can move a subject on.
connect(document.body.dataset.advanceUrl, {
  onMessage: (message) => message.auto_advanced && !leaving && location.replace(location.pathname),
});
