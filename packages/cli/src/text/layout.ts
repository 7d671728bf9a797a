import {
  balanceTarget,
  CRITERIA,
  criteriaOf,
  unitOf,
  type Criterion,
  type Layout,
  type Problem,
} from '@mblp/problem/core';
import { figure, scaleOf, withUnit } from './figures.js';
import { table } from './table.js';

function criterionFigure({ criteria }: Layout, name: Criterion): string {
  return figure(criteria[name], { scale: scaleOf(name, criteria.radius) });
}

/** A layout's criteria, those of the objective first, and then its mass and centre of mass. */
export function describeFigures(problem: Problem, layout: Layout): string[] {
  const chosen = criteriaOf(problem.objective);
  const names = [...chosen, ...CRITERIA.filter((name) => !chosen.includes(name))];
  const { mass, centerOfMass } = layout.massProperties;
  const point = (coordinates: Partial<typeof centerOfMass>): string =>
    Object.entries<number>(coordinates)
      .map(([axis, value]) => `${axis} ${figure(value, { scale: layout.criteria.radius })}`)
      .join(', ');
  const length = unitOf(problem, 'length');
  return table([
    ...names.map((name) => [name, withUnit(criterionFigure(layout, name), unitOf(problem, name))]),
    ['mass', withUnit(figure(mass), unitOf(problem, 'mass'))],
    ['centre of mass', withUnit(point(centerOfMass), length)],
    ['target', withUnit(point(balanceTarget(problem)), length)],
  ]);
}

/** A row for each layout of a front, numbered as `mblp export --layout` takes them. */
export function describeFront(problem: Problem, layouts: readonly Layout[]): string[] {
  const names = criteriaOf(problem.objective);
  const heading = (name: Criterion): string => {
    const unit = unitOf(problem, name);
    return unit ? `${name} (${unit})` : name;
  };
  const rows = layouts.map((layout, index) => [
    String(index + 1),
    ...names.map((name) => criterionFigure(layout, name)),
  ]);
  return table([['layout', ...names.map(heading)], ...rows], () => true);
}
