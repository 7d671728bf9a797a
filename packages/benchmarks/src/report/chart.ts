import type { ScaleContinuousNumeric } from 'd3-scale';
import { curveStepAfter, line } from 'd3-shape';

export type Point = [x: number, y: number];

export interface Axis {
  label: string;
  /** From a value to its place along the axis, between 0 and 1. */
  scale: ScaleContinuousNumeric<number, number>;
  ticks: number[];
  format: (value: number) => string;
}

/** One step line a curve. The curves of one method share a colour. */
export interface Panel {
  title: string;
  x: Axis;
  y: Axis;
  curves: { method: string; points: Point[] }[];
  /** A height to mark with a dashed line. */
  level?: number;
}

const PLOT = { width: 290, height: 190 };
const MARGIN = { left: 72, right: 22, top: 36, bottom: 48 };
const CELL = {
  width: MARGIN.left + PLOT.width + MARGIN.right,
  height: MARGIN.top + PLOT.height + MARGIN.bottom,
};
const COLUMNS = { least: 2, most: 3 };
const LINE_HEIGHT = 20;
const LONGEST_TITLE = 40;
/** From the palette of Okabe and Ito, which suits colour-blind readers. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const DASHES = ['none', '6 3', '2 2'];

const escapeXml = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const text = (content: string, x: number, y: number, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${escapeXml(content)}</text>`;

function strokeOf(method: number): string {
  const dashes = DASHES[Math.floor(method / COLOURS.length) % DASHES.length];
  const colour = COLOURS[method % COLOURS.length];
  return `fill="none" stroke="${colour}" stroke-width="1.8" stroke-dasharray="${dashes}"`;
}

function drawPanel({ title, x, y, curves, level }: Panel, methods: string[]): string[] {
  const { width, height } = PLOT;
  const across = (value: number): number => Math.round(10 * width * x.scale(value)) / 10;
  const down = (value: number): number => Math.round(10 * height * (1 - y.scale(value))) / 10;
  const steps = line<Point>(
    ([value]) => across(value),
    ([, value]) => down(value),
  ).curve(curveStepAfter);
  const heading = title.length > LONGEST_TITLE ? `…${title.slice(-LONGEST_TITLE)}` : title;
  return [
    text(heading, 0, -10, 'font-size="13" font-weight="bold"'),
    ...x.ticks.flatMap((tick) => [
      `<path d="M${across(tick)},0v${height}" stroke="#e4e4e4"/>`,
      text(x.format(tick), across(tick), height + 16, 'text-anchor="middle"'),
    ]),
    ...y.ticks.flatMap((tick) => [
      `<path d="M0,${down(tick)}h${width}" stroke="#e4e4e4"/>`,
      text(y.format(tick), -6, down(tick) + 4, 'text-anchor="end"'),
    ]),
    `<rect width="${width}" height="${height}" fill="none" stroke="#999"/>`,
    text(x.label, width / 2, height + 34, 'text-anchor="middle"'),
    text(y.label, -height / 2, -54, 'text-anchor="middle" transform="rotate(-90)"'),
    ...(level === undefined
      ? []
      : [`<path d="M0,${down(level)}h${width}" stroke="#222" stroke-dasharray="4 4"/>`]),
    ...curves.map(
      ({ method, points }) =>
        `<path d="${steps(points)}" ${strokeOf(methods.indexOf(method))} opacity="0.8"/>`,
    ),
  ];
}

/** A grid of panels under a title and a legend, as an SVG document. */
export function drawChart(title: string, methods: string[], panels: Panel[]): string {
  const columns = Math.max(COLUMNS.least, Math.min(COLUMNS.most, panels.length));
  const top = LINE_HEIGHT * (methods.length + 2);
  const width = columns * CELL.width;
  const height = top + Math.ceil(panels.length / columns) * CELL.height;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="sans-serif" font-size="11" fill="#222" role="img">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(title, 16, 26, 'font-size="15"'),
    ...methods.flatMap((method, index) => {
      const y = LINE_HEIGHT * (index + 2.5);
      return [
        `<path d="M16,${y - 4}h26" ${strokeOf(index)}/>`,
        text(method, 50, y, 'font-size="12"'),
      ];
    }),
    ...panels.flatMap((panel, index) => {
      const x = (index % columns) * CELL.width + MARGIN.left;
      const y = top + Math.floor(index / columns) * CELL.height + MARGIN.top;
      return [`<g transform="translate(${x},${y})">`, ...drawPanel(panel, methods), '</g>'];
    }),
    '</svg>\n',
  ].join('\n');
}
