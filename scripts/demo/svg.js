// Draws a captured screen as SVG. It knows 24-bit colours and one-cell characters, which is all that the demo shows.

const CELL = { width: 9, height: 19 };
const MARGIN = 10;
const PLAIN = { foreground: "#e0e2ea", background: "#14161b", bold: false, reverse: false };

/** Borders are drawn as paths from the cell's centre, since fonts leave gaps between them. */
const [H, V] = [CELL.width / 2, CELL.height / 2];
const BORDERS = {
  "─": `m${-H} 0h${2 * H}`,
  "│": `m0 ${-V}v${2 * V}`,
  "╭": `m${H} 0q${-H} 0 ${-H} ${V}`,
  "╮": `m${-H} 0q${H} 0 ${H} ${V}`,
  "╰": `m${H} 0q${-H} 0 ${-H} ${-V}`,
  "╯": `m${-H} 0q${H} 0 ${H} ${-V}`,
};

function restyle(style, parameters) {
  const codes = parameters.split(";").map(Number);
  const colour = () => `#${Buffer.from(codes.splice(0, codes[0] === 2 ? 4 : 2).slice(1)).toString("hex")}`;
  let next = { ...style };
  while (codes.length > 0) {
    const code = codes.shift();
    if (code === 0) next = { ...PLAIN };
    else if (code === 1 || code === 22) next.bold = code === 1;
    else if (code === 7 || code === 27) next.reverse = code === 7;
    else if (code === 38 || code === 39) next.foreground = code === 38 ? colour() : PLAIN.foreground;
    else if (code === 48 || code === 49) next.background = code === 48 ? colour() : PLAIN.background;
  }
  return next;
}

/** The stretches of one style. A style lasts from one line into the next. */
function* runsOf(capture) {
  let style = PLAIN;
  for (const [row, line] of capture.split("\n").entries()) {
    let column = 0;
    // eslint-disable-next-line no-control-regex -- escape sequences are what is being parsed
    for (const [index, part] of line.split(/\x1b\[([\d;:]*)m/).entries()) {
      if (index % 2 === 1) style = restyle(style, part);
      else if (part !== "") yield { row, column, text: part, style };
      if (index % 2 === 0) column += part.length;
    }
  }
}

function escaped(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function toSvg(capture, { columns, lines, title }) {
  const fills = [];
  const marks = [];
  for (const { row, column, text, style } of runsOf(capture)) {
    const [ink, paper] = style.reverse ? [style.background, style.foreground] : [style.foreground, style.background];
    const x = (offset) => MARGIN + (column + offset) * CELL.width;
    const y = MARGIN + row * CELL.height;
    if (paper !== PLAIN.background) {
      fills.push(
        `<rect x="${x(0)}" y="${y}" width="${text.length * CELL.width}" height="${CELL.height}" fill="${paper}"/>`,
      );
    }
    const path = [...text]
      .map((cell, at) => (cell in BORDERS ? `M${x(at) + H} ${y + V}${BORDERS[cell]}` : ""))
      .join("");
    if (path !== "") marks.push(`<path d="${path}" fill="none" stroke="${ink}"/>`);
    // Each word is pinned to its cells, so that columns line up in any font.
    for (const { 0: word, index } of text.matchAll(/[^ ─│╭╮╰╯]+/g)) {
      const place = `x="${x(index)}" y="${y + 14}" textLength="${word.length * CELL.width}"`;
      marks.push(`<text ${place} fill="${ink}"${style.bold ? ' font-weight="bold"' : ""}>${escaped(word)}</text>`);
    }
  }
  const [width, height] = [columns * CELL.width + 2 * MARGIN, lines * CELL.height + 2 * MARGIN];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<title>${escaped(title)}</title>
<rect width="${width}" height="${height}" rx="8" fill="${PLAIN.background}"/>
<g shape-rendering="crispEdges">
${fills.join("\n")}
</g>
<g font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15">
${marks.join("\n")}
</g>
</svg>
`;
}
