import { wallsOf, withRadius } from '@mblp/geometry';
import { balanceTarget, criteriaOf, type Layout, type Problem, unitOf } from '@mblp/problem/core';
import {
  caseFiguresOf,
  isRound,
  measure,
  readingOf,
  resolve,
  statedCriteria,
  withoutRounding,
  withUnit,
} from '@mblp/problem/internal';
import { figure, Figures } from './figures.js';
import { paragraphs, table } from './table.js';

const CASE_DIGITS = 5;

/** A row for each state of the masses, where there is more than one. */
function describeCases(problem: Problem, layout: Layout): string[] {
  if (!layout.cases) return [];
  const figures = new Figures(problem, layout, CASE_DIGITS);
  const cases = caseFiguresOf(measure(resolve(problem), layout.placements, layout.criteria.radius));
  const rows = cases.map(({ title, mass, centerOfMass: { x, y, z }, offset }) => [
    title,
    figures.bare('mass', mass),
    ...[x, y, z, offset].map((length) => figures.bare('length', length)),
  ]);
  const lengths = ['x', 'y', 'z', 'off target'].map((name) => figures.heading(name, 'length'));
  const headings = ['case', figures.heading('mass', 'mass'), ...lengths];
  return ['Centre of mass in each case', ...table([headings, ...rows], (column) => column > 0)];
}

/** The sizes of a box or a prism, of which its radius tells little. */
function containerRows(problem: Problem, layout: Layout): string[][] {
  const container = withRadius(problem.container, layout.criteria.radius);
  if (isRound(container)) return [];
  const unit = unitOf(problem, 'length');
  const height = figure(container.height);
  if (container.shape === 'box') {
    const sizes = `${figure(container.length)} × ${figure(container.width)} × ${height}`;
    return [['box', `${withUnit(sizes, unit)} (length × width × height)`]];
  }
  const sides = wallsOf(container).map(({ ends: [a, b] }) => Math.hypot(b[0] - a[0], b[1] - a[1]));
  const ends = new Set([Math.min(...sides), Math.max(...sides)].map((side) => figure(side)));
  const side = withUnit([...ends].join(' to '), unit);
  return [['prism', `${sides.length} sides of ${side}, ${withUnit(height, unit)} high`]];
}

/** A layout's criteria, those of the objective first, and then its mass and centres of mass. */
export function describeFigures(problem: Problem, layout: Layout): string[] {
  const figures = new Figures(problem, layout);
  const { mass, centerOfMass } = layout.massProperties;
  const point = (coordinates: Partial<typeof centerOfMass>): string => {
    const entries = Object.entries<number>(coordinates);
    const text = entries.map(([axis, value]) => `${axis} ${figures.bare('length', value)}`);
    return entries.length > 0 ? withUnit(text.join(', '), unitOf(problem, 'length')) : 'none';
  };
  const criteria = statedCriteria(problem, layout).map((name) => {
    const value = layout.criteria[name];
    return [name, `${figures.amount(name, value)} ${figures.reading(name, value)}`];
  });
  const own = table([
    ...criteria,
    ...containerRows(problem, layout),
    ['mass', figures.amount('mass', mass)],
    ['centre of mass', point(centerOfMass)],
    ['target', point(balanceTarget(problem))],
  ]);
  return paragraphs(own, describeCases(problem, layout));
}

/** A row for each layout of a front, numbered as `mblp export --layout` takes them. */
export function describeFront(problem: Problem, layouts: readonly Layout[]): string[] {
  const names = criteriaOf(problem.objective);
  const sidesOf = ({ criteria }: Layout): number[] => {
    const box = withRadius(problem.container, criteria.radius);
    return box.shape === 'box' && names.includes('radius') ? [box.length, box.width] : [];
  };
  const headings = [
    ...names.map((name) => new Figures(problem, layouts[0]).heading(name, name)),
    ...names.flatMap((name) => {
      const reading = readingOf(problem, name, 0);
      return reading ? `${reading.name ?? name}${reading.unit && ` (${reading.unit})`}` : [];
    }),
    ...(sidesOf(layouts[0]).length > 0 ? ['length', 'width'] : []).map((name) =>
      new Figures(problem, layouts[0]).heading(name, 'length'),
    ),
  ];
  const rows = layouts.map((layout, index) => {
    const values = names.map((name) => withoutRounding(layout, name, layout.criteria[name]));
    const readings = names.flatMap((name, k) => readingOf(problem, name, values[k])?.value ?? []);
    return [
      String(index + 1),
      ...[...values, ...readings, ...sidesOf(layout)].map((value) => figure(value)),
    ];
  });
  return table([['layout', ...headings], ...rows], () => true);
}
