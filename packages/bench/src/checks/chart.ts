export interface Panel {
  readonly title: string;
  /** Headgate first. */
  readonly bars: readonly (readonly [engine: string, nanoseconds: number])[];
}

const [PANEL_WIDTH, PANEL_HEIGHT, LABEL_WIDTH, BAR_WIDTH, ROW_HEIGHT] = [420, 180, 105, 230, 22];

export const inNanoseconds = (time: number): string =>
  `${time.toLocaleString('en', { maximumFractionDigits: time < 100 ? 1 : 0 })} ns`;

/** A bar for checks a second, so that the scale is linear and the longest is the fastest. */
function draw({ title, bars }: Panel, index: number): string {
  const fastest = Math.min(...bars.map(([, time]) => time));
  const rows = bars.map(([engine, time], row) => {
    const [y, width] = [28 + row * ROW_HEIGHT, Math.max(1, Math.round((BAR_WIDTH * fastest) / time))];
    return `<text y="${y + 12}">${engine}</text><rect x="${LABEL_WIDTH}" y="${y}" width="${width}" height="15" fill="${row === 0 ? '#2457d6' : '#9aa3b2'}"/><text x="${LABEL_WIDTH + width + 6}" y="${y + 12}">${inNanoseconds(time)}</text>`;
  });
  const place = `${16 + (index % 2) * PANEL_WIDTH} ${40 + Math.floor(index / 2) * PANEL_HEIGHT}`;
  return `<g transform="translate(${place})"><text y="16" font-weight="bold">${title.replaceAll('`', '')}</text>\n${rows.join('\n')}</g>`;
}

export function chartOf(panels: readonly Panel[]): string {
  const [width, height] = [2 * PANEL_WIDTH + 16, 36 + Math.ceil(panels.length / 2) * PANEL_HEIGHT];
  const title = 'Checks a second (longer is faster), with the time of one check';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="system-ui, sans-serif" font-size="13" fill="#1b2230">
<title>${title}</title><rect width="100%" height="100%" fill="#fff"/><text x="16" y="24" fill="#5a6475">${title}</text>
${panels.map(draw).join('\n')}
</svg>
`;
}
