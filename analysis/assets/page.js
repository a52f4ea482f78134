// Figures are drawn one at a time, so the text can be read while the rest are still coming.
(async () => {
  for (const plot of document.querySelectorAll(".plot")) {
    const { data, layout } = JSON.parse(plot.nextElementSibling.textContent);
    await Plotly.newPlot(plot, data, layout, {
      responsive: true,
      displaylogo: false,
      toImageButtonOptions: { format: "svg" },
    });
    await new Promise((next) => setTimeout(next));
  }
  document.body.dataset.drawn = "all";
})();
