"use strict";
// What the figures share. Styles are attributes, so that a saved SVG looks the same outside this page.

// Okabe and Ito's colours. Series also differ in their symbols and dashes.
const COLOURS = ["#0072b2", "#d55e00", "#009e73"];
const SYMBOLS = [d3.symbolCircle, d3.symbolDiamond, d3.symbolSquare];
const DASHES = [null, "7 3", "2 3"];
const INK = "#1b1f24";
const GRID = "#e3e7eb";

function canvas(width, height) {
  return d3.create("svg").attr("width", width).attr("height", height).attr("viewBox", [0, 0, width, height])
    .attr("font-family", "Helvetica, Arial, sans-serif").attr("font-size", 13).attr("fill", INK);
}

function add(parent, tag, attributes) {
  const element = parent.append(tag);
  Object.entries(attributes).forEach(([name, value]) => element.attr(name, value));
  return element;
}

function label(parent, x, y, text, attributes = {}) {
  return add(parent, "text", {x, y, dy: "0.35em", "text-anchor": "middle", ...attributes}).text(text);
}

function mark(parent, x, y, style, size = 42) {
  return add(parent, "path", {d: d3.symbol(SYMBOLS[style], size)(), transform: `translate(${x},${y})`, fill: COLOURS[style]});
}

function powerOfTen(value) {
  const digits = String(Math.round(Math.log10(value)));
  return "10" + digits.replace(/./g, c => c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c]);
}

// Logarithmic only where the values span enough to need it.
function probabilityScale(values) {
  const [low, high] = d3.extent(values.filter(value => value > 0));
  return high / low > 30 ? d3.scaleLog([low, high], [0, 1]).nice() : d3.scaleLinear([0, high * 1.05], [0, 1]).nice();
}

function axisOf(scale, make, pixelsPerTick) {
  const axis = make(scale).tickSizeOuter(0);
  const count = Math.max(2, Math.abs(scale.range()[1] - scale.range()[0]) / pixelsPerTick);
  if (scale.bandwidth) {
    return axis;
  }
  if (!scale.base) {
    return axis.ticks(count, scale.domain()[1] < 1e-3 ? "~e" : undefined);
  }
  const [low, high] = scale.domain().map(value => Math.round(Math.log10(value)));
  const powers = d3.range(high, low - 1, -Math.ceil((high - low) / count));
  return axis.tickValues(powers.map(power => 10 ** power)).tickFormat(powerOfTen);
}

// Axes with their titles, along the edges of the scales' ranges.
function frame(svg, x, y, xTitle, yTitle, {grid = true, titleOffset = 52} = {}) {
  const [left, right] = x.range();
  const [top, bottom] = d3.extent(y.range());
  const yAxis = axisOf(y, d3.axisLeft, 42);
  if (grid) {
    add(svg, "g", {transform: `translate(${left},0)`, color: GRID})
      .call(axisOf(y, d3.axisLeft, 42).tickSizeInner(left - right).tickFormat("")).select(".domain").remove();
  }
  const xAxis = add(svg, "g", {transform: `translate(0,${bottom})`, color: INK}).call(axisOf(x, d3.axisBottom, 70));
  const styled = axis => axis.attr("font-size", 12).attr("font-family", null);
  styled(xAxis);
  styled(add(svg, "g", {transform: `translate(${left},0)`, color: INK}).call(yAxis));
  label(svg, (left + right) / 2, bottom + 34, xTitle);
  label(svg, 0, 0, yTitle, {transform: `translate(${left - titleOffset},${(top + bottom) / 2}) rotate(-90)`});
  return xAxis;
}

// swatch(parent, x, y, index) draws each entry's sample.
function legend(svg, left, names, swatch) {
  let x = left;
  names.forEach((name, index) => {
    swatch(svg, x + 6, 10, index);
    label(svg, x + 16, 10, name, {"text-anchor": "start", "font-size": 12});
    x += 32 + 6.2 * name.length;
  });
}
