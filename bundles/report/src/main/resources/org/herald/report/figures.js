"use strict";
// Each function takes a figure's data, its series and the width available, and returns an SVG.
const FIGURES = {
  circuit,

  wigner({range, side}, series, available) {
    const stacked = available < 600;
    const size = Math.min(340, stacked ? available - 130 : (available - 200) / 2);
    const [left, top] = [50, 26];
    const svg = canvas(stacked ? size + 130 : series.length * (size + 70) + 60, (stacked ? series.length : 1) * (size + 74));
    const peak = Math.max(10, d3.max(series, ({values}) => d3.max(values, Math.abs)));
    const bands = 10;
    const band = peak / (bands + 0.5);
    const colour = level => level === 0 ? "#fff" : d3.interpolatePuOr(0.5 - 0.47 * level / bands);
    series.forEach(({name, values}, index) => {
      const panel = add(svg, "g", {transform: stacked ? `translate(0,${index * (size + 74)})` : `translate(${index * (size + 70)},0)`});
      // A contour's coordinates put sample i at i + 1/2.
      const cell = size / side;
      const path = d3.geoPath(d3.geoIdentity().reflectY(true).scale(cell).translate([left, top + size])).digits(1);
      for (const sign of [1, -1]) {
        const signed = values.map(value => sign * value);
        for (let level = 1; level <= bands; level++) {
          const d = path(d3.contours().size([side, side]).contour(signed, (level - 0.5) * band));
          if (d) {
            add(panel, "path", {d, fill: colour(sign * level)});
          }
        }
      }
      const edge = range * side / (side - 1);
      frame(panel, d3.scaleLinear([-edge, edge], [left, left + size]), d3.scaleLinear([-edge, edge], [top + size, top]),
        "Quadrature x (ħ = 1)", "Quadrature p (ħ = 1)", {grid: false, titleOffset: 38});
      add(panel, "rect", {x: left, y: top, width: size, height: size, fill: "none", stroke: INK});
      label(panel, left + size / 2, 12, name, {"font-weight": "bold"});
    });
    const bar = add(svg, "g", {transform: `translate(${+svg.attr("width") - 64},${top})`});
    const height = size / (2 * bands + 1);
    d3.range(-bands, bands + 1).forEach(level =>
      add(bar, "rect", {y: (bands - level) * height, width: 12, height: height + 0.4, fill: colour(level)}));
    const limit = peak / 1000 / Math.PI;
    add(bar, "g", {transform: "translate(12,0)", color: INK})
      .call(axisOf(d3.scaleLinear([-limit, limit], [size, 0]), d3.axisRight, 50)).attr("font-size", 12).attr("font-family", null);
    label(bar, 0, -14, "W(x, p)", {"text-anchor": "start"});
    return svg;
  },

  amplitudes({kets}, series, width) {
    const names = kets.split(" ").map(ket => `|${ket}⟩`);
    const complex = series.some(({im}) => im.some(value => Math.abs(value) > 1e-4));
    const parts = complex ? [["re", "Real part"], ["im", "Imaginary part"]] : [["re", "Amplitude"]];
    const height = 210;
    const svg = canvas(width, 24 + parts.length * height);
    const x = d3.scaleBand(names, [64, width - 8]).padding(0.25);
    const styles = [{fill: COLOURS[0]}, {fill: "#fff", stroke: COLOURS[1], "stroke-width": 1.5}];
    const extent = d3.extent([0, ...series.flatMap(({re, im}) => [...re, ...im].map(value => +value.toFixed(4)))]);
    const every = Math.ceil(7 * d3.max(names, name => name.length) / x.step());
    parts.forEach(([part, title], row) => {
      const y = d3.scaleLinear(extent, [(row + 1) * height - 22, row * height + 32]).nice();
      frame(svg, x, y, "Fock state (photons)", title).selectAll(".tick text").filter((name, i) => i % every).remove();
      const bar = Math.min(34, x.bandwidth() / 2);
      series.forEach((state, index) => state[part].forEach((value, i) => add(svg, "rect", {
        x: x(names[i]) + x.bandwidth() / 2 + (index - 1) * bar, y: y(Math.max(0, value)),
        width: bar * 0.9, height: Math.abs(y(value) - y(0)), ...styles[index],
      })));
    });
    legend(svg, 64, series.map(({name}) => name),
      (parent, left, top, index) => add(parent, "rect", {x: left - 5, y: top - 5, width: 10, height: 10, ...styles[index]}));
    return svg;
  },

  patterns(data, series, width) {
    const left = 36 + 7 * d3.max(series, ({name}) => name.length);
    const bottom = 28 + 24 * series.length;
    const svg = canvas(width, bottom + 46);
    const x = probabilityScale(series.flatMap(({best, others}) => [best, ...others])).range([left, width - 20]);
    const y = d3.scalePoint(series.map(({name}) => name), [28, bottom]).padding(0.5);
    frame(svg, x, y, "Probability per shot", "Pattern", {titleOffset: left - 8});
    series.forEach(({name, best, others}) => {
      if (best > 0) {
        mark(svg, x(best), y(name), 1, 130);
      }
      // Mirror images share a probability, and would only be drawn over each other.
      new Set(others.filter(value => value > 0).map(value => x(value).toFixed(1)))
        .forEach(at => mark(svg, at, y(name), 0, 30).attr("fill-opacity", 0.75));
    });
    legend(svg, left, ["Configuration", "Pattern's best"], mark);
    return svg;
  },

  curves(data, all, width) {
    const logarithmic = data.scale === "log";
    const drawable = ([x, y]) => x !== null && y !== null && (!logarithmic || y > 0);
    const series = all.map(({name, x, y}) => ({name, points: d3.zip(x, y).filter(drawable)}));
    const points = series.flatMap(curve => curve.points);
    const values = points.map(point => point[1]);
    const svg = canvas(width, 300);
    const along = points.map(point => point[0]);
    const x = (data.along === "log" ? probabilityScale(along) : d3.scaleLinear().domain(d3.extent(along)).nice()).range([66, width - 14]);
    const domain = {"from-zero": [0, d3.max(values)], "up-to-one": [Math.min(0.999, d3.min(values)), 1]}[data.scale] ?? d3.extent(values);
    const y = (logarithmic ? probabilityScale(values) : d3.scaleLinear().domain(domain).nice()).range([254, 32]);
    frame(svg, x, y, data.x, data.y, {titleOffset: 57});
    series.forEach((curve, index) => {
      const pixels = curve.points.map(point => [x(point[0]), y(point[1])]);
      add(svg, "path", {d: d3.line()(pixels), fill: "none", stroke: COLOURS[index], "stroke-width": 2, "stroke-dasharray": DASHES[index]});
      if (pixels.length <= 24) {
        pixels.forEach(pixel => mark(svg, ...pixel, index, pixels.length === 1 ? 110 : 36));
      }
    });
    legend(svg, width < 420 ? 4 : 66, series.map(({name}) => name), mark);
    return svg;
  },
};

// Attributes hold text, except for lists and for the few plain numbers.
function dataOf(element) {
  return Object.fromEntries(Object.entries(element.dataset).map(([key, text]) =>
    [key, text.startsWith("[") || ["range", "side", "best"].includes(key) ? JSON.parse(text) : text]));
}

function draw(figure) {
  const series = [...figure.querySelectorAll(":scope > span")].map(span => ({name: span.textContent, ...dataOf(span)}));
  if (series.length === 0) {
    return;
  }
  figure.querySelectorAll(".scroll, a").forEach(old => old.remove());
  const caption = figure.querySelector("figcaption");
  const svg = FIGURES[figure.dataset.kind](dataOf(figure), series, Math.max(280, figure.clientWidth));
  svg.attr("role", "img").attr("aria-label", caption.textContent);
  d3.select(figure).insert("div", "figcaption").attr("class", "scroll").append(() => svg.node());
  const file = new XMLSerializer().serializeToString(svg.node());
  add(d3.select(caption), "a", {download: `${figure.id}.svg`, href: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(file)}`})
    .text("Save as SVG");
}

let drawnWidth = 0;
function drawAll() {
  const width = document.querySelector("main").clientWidth;
  if (width !== drawnWidth) {
    drawnWidth = width;
    document.querySelectorAll("figure").forEach(draw);
  }
}
drawAll();
addEventListener("resize", drawAll);
