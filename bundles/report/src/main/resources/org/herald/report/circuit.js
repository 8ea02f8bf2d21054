"use strict";

// Light runs to the right where the circuit fits that way, and otherwise downwards. What is still too wide is scaled.
function circuit(data, series, available) {
  const modes = series.filter(({name}) => name === "mode");
  const next = modes.map(() => 0);
  const cells = series.filter(({name}) => name === "cell").map(cell => {
    const mode = +cell.mode;
    const column = Math.max(next[mode], next[mode + 1]);
    next[mode] = next[mode + 1] = column + 1;
    return {...cell, mode, column};
  });
  const depth = d3.max(next);
  const [phased, displaced] = ["phase", "size"].map(key => modes.some(mode => mode[key]));
  const lengthOf = sizes => sizes.source + depth * sizes.cell + phased * sizes.phase + displaced * sizes.beam + sizes.end;
  const level = {source: 122, cell: 90, phase: 76, beam: 88, end: 96};
  const upright = lengthOf(level) > available && lengthOf(level) > 84 * modes.length;
  const sizes = upright ? {source: 74, cell: 76, phase: 46, beam: 60, end: 56} : level;
  if (!upright) {
    sizes.cell += Math.max(0, Math.min(60, (available - lengthOf(sizes)) / Math.max(depth, 1)));
  }
  const pitch = upright ? Math.max(80, Math.min(110, available / modes.length)) : 76;
  const extent = [lengthOf(sizes), (modes.length - 1) * pitch + (upright ? 80 : 56)];
  const svg = canvas(...(upright ? extent.reverse() : extent));
  const [width, height] = extent;
  if (width > available) {
    svg.attr("width", available).attr("height", height * available / width);
  }

  const at = (along, mode) => upright ? [40 + mode * pitch, along] : [along, 28 + mode * pitch];
  const stroke = {fill: "none", stroke: INK, "stroke-width": 1.5};
  const box = ([x, y], [w, h], title, values, style) => {
    add(svg, "rect", {x: x - w / 2, y: y - h / 2, width: w, height: h, rx: 5, ...stroke, ...style});
    [title, ...values].forEach((text, line) =>
      label(svg, x, y + 14 * (line - values.length / 2), text, {"font-size": line ? 12 : 10}));
  };
  const meshEnd = sizes.source + depth * sizes.cell;
  const end = meshEnd + phased * sizes.phase + displaced * sizes.beam + 14;
  const signals = modes.filter(mode => !mode.reading).length;
  modes.forEach(({squeezing, phase, size, angle, reading}, mode) => {
    label(svg, ...at(11, mode), "|0⟩");
    add(svg, "path", {d: d3.line()([at(24, mode), at(end, mode)]), ...stroke});
    if (squeezing) {
      box(at(upright ? 50 : 74, mode), [72, 36], "squeezer", [squeezing], {fill: "#d9ecf7", stroke: COLOURS[0]});
    }
    if (phase) {
      box(at(meshEnd + sizes.phase / 2, mode), [56, 34], "phase", [phase], {fill: "#fff"});
    }
    if (size) {
      box(at(end - 14 - sizes.beam / 2, mode), [74, 50], "displacement", [`|α| ${size}`, `∠ ${angle}`], {fill: "#dcf2ea", stroke: COLOURS[2]});
    }
    const transform = `translate(${at(end, mode)}) rotate(${upright ? 90 : 0})`;
    add(svg, "path", reading
      ? {d: "M-4,-14h6a14,14 0 0 1 0,28h-6z", transform, ...stroke, fill: "#fbe3d0", stroke: COLOURS[1]}
      : {d: "M0,-6l12,6l-12,6z", transform});
    label(svg, ...at(end + (upright ? 29 : 22), mode), reading || (signals > 1 ? `signal ${mode}` : "signal"),
      {"text-anchor": upright ? "middle" : "start", "font-weight": reading ? null : "bold"});
  });
  cells.forEach(({mode, column, ratio, theta, phi}, cell) =>
    box(at(sizes.source + (column + 0.5) * sizes.cell, mode + 0.5), upright ? [pitch + 22, 64] : [76, pitch + 18], `cell ${cell}`,
      [ratio, `θ ${theta}`, ...(phi ? [`φ ${phi}`] : [])], {fill: "#f3f5f7"}));
  return svg;
}
