import type { Results } from './report.ts';

const colours = ['#2563eb', '#16a34a', '#ea8a1a', '#9ca3af'];
const LEFT = 250;
const WIDTH = 800;
const TOP = 70;
const BAR = 11;
const ticks = [0.125, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64];

function x(ratio: number): number {
  const share = Math.log2(ratio / ticks[0]) / (ticks.length - 1);
  return Math.round(LEFT + share * (WIDTH - LEFT - 40));
}

function label(left: number, top: number, text: string, attributes = ''): string {
  return `<text x="${left}" y="${top}" ${attributes}>${text}</text>`;
}

/** The ratios at 32 KiB as an SVG: bars on a logarithmic axis that start from the fastest peer. */
export function chart(results: Results): string {
  const size = ', 32 KiB';
  const columns = Object.entries(results);
  const jobs = columns[0][1].map(({ job }) => job).filter((job) => job.endsWith(size));
  const step = BAR * (columns.length + 1);
  const bottom = TOP + jobs.length * step;
  const shapes = [
    `<rect width="${WIDTH}" height="${bottom + 30}" fill="#fff"/>`,
    label(16, 26, 'Speed over the fastest peer at 32 KiB', 'font-size="16" font-weight="600"'),
    ...ticks.flatMap((tick) => [
      `<path d="M${x(tick)} ${TOP - 6}V${bottom}" stroke="${tick === 1 ? '#111' : '#e5e7eb'}"/>`,
      label(x(tick), bottom + 16, `${tick}×`, 'text-anchor="middle"'),
    ]),
    ...jobs.map((job, n) =>
      label(LEFT - 12, TOP + n * step + 26, job.replace(size, ''), 'text-anchor="end"'),
    ),
  ];
  columns.forEach(([runtime, rows], column) => {
    const fill = `fill="${colours[column]}"`;
    shapes.push(label(16 + 90 * column, 48, `■ ${runtime}`, fill));
    for (const { job, figure } of rows.filter((row) => jobs.includes(row.job))) {
      const top = TOP + jobs.indexOf(job) * step + column * BAR;
      const [from, to] = [x(Math.min(figure, 1)), x(Math.max(figure, 1))];
      shapes.push(
        `<rect x="${from}" y="${top}" width="${to - from}" height="${BAR - 1}" ${fill}/>`,
        label(to + 4, top + 9, figure.toFixed(1), 'font-size="10"'),
      );
    }
  });
  const frame = `viewBox="0 0 ${WIDTH} ${bottom + 30}" font-family="sans-serif" font-size="13"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>\n${shapes.join('\n')}\n</svg>\n`;
}
