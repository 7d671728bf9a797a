import type { Layout } from '@mblp/problem/core';
import { aimsOf } from '@mblp/problem/internal';
import type {
  CriterionForm,
  CriterionName,
  Form,
  RadiusForm,
  RoomForm,
} from '@mblp/problem/internal';
import { criterionUnit, formOf, membersOf, simplified, unhandled } from './forms.js';
import type { Bounded, Model, Range } from './model.js';

const ROUNDING = 1e-9;

export type CriterionValues = Partial<Record<CriterionName, number>>;

/**
 * One scalar problem, in the problem's units: minimise Σ weight·criterion with each capped criterion
 * at most its cap. A criterion that the objective maximises counts with its sign changed.
 * Every kind of objective is a sequence of goals.
 */
export interface Goal {
  weights: CriterionValues;
  caps: CriterionValues;
}

/** A variable that belongs to no body. */
export interface SharedVariable extends Range {
  weight: number;
}

export interface Cost {
  form: Exclude<CriterionForm, RadiusForm | RoomForm>;
  weight: number;
}

/** A goal and the problem's limits as the optimisers take them: as forms, in model units. */
export interface Formulation {
  radius: SharedVariable;
  room: SharedVariable;
  costs: Cost[];
  limits: Bounded<Exclude<Form, RadiusForm | RoomForm>>[];
  /** The objective's unit in the goal's. It gives the objective a gradient near 1. */
  unit: number;
}

export function entriesOf(values: CriterionValues): [CriterionName, number][] {
  return Object.entries(values) as [CriterionName, number][];
}

export function weightedSum(weights: CriterionValues, values: Layout['criteria']): number {
  return entriesOf(weights).reduce((sum, [name, weight]) => sum + weight * values[name], 0);
}

export function signOf({ problem }: Model, name: CriterionName): number {
  return aimsOf(problem.objective).find((aim) => aim.name === name)?.sign ?? 1;
}

/** A layout's criteria as goals count them. */
export function costsOf({ problem }: Model, { criteria }: Layout): Layout['criteria'] {
  const costs = { ...criteria };
  for (const { name, sign } of aimsOf(problem.objective)) costs[name] *= sign;
  return costs;
}

/** Whether the objective presses the parts together, as all but an offset does. */
export function packsTightly({ radius, room, costs }: Formulation): boolean {
  const forms = costs.flatMap(({ form }) => membersOf(form));
  return radius.weight > 0 || room.weight < 0 || forms.some(({ kind }) => kind !== 'offset');
}

/** About how much a form changes when the layout grows by its own size. */
export function sensitivity(model: Model, form: CriterionForm): number {
  switch (form.kind) {
    case 'radius':
      return 1;
    case 'offset':
      return 0.1 * model.cases[form.massCase].moving ** (form.squared ? 2 : 1);
    case 'moments': {
      const { xx = 0, yy = 0, ...others } = form.weights;
      const planar = Math.abs(xx) + Math.abs(yy) || Math.hypot(...Object.values(others));
      return (planar * model.cases[form.massCase].moving) / 2;
    }
    case 'spin':
      return 0.5;
    case 'links':
      return form.links.reduce((sum, { weight }) => sum + weight, 0) / 2 || 1;
    case 'room':
      return (2 * (model.radius ?? 1)) / Math.sqrt(model.parts.length);
    case 'extreme':
      return Math.max(...form.forms.map((own) => sensitivity(model, own)));
    default:
      return unhandled(form);
  }
}

export function formulate(model: Model, { weights, caps }: Goal): Formulation {
  const terms = entriesOf(weights).map(([name, weight]) => ({
    form: formOf(model, name),
    weight: signOf(model, name) * weight * criterionUnit(model, name),
  }));
  const unit =
    terms.reduce((sum, { form, weight }) => sum + Math.abs(weight) * sensitivity(model, form), 0) ||
    1;
  const radius = { weight: 0, min: model.radius ?? 0, max: model.greatestRadius };
  const room = { weight: 0, min: model.leastRoom, max: Infinity };
  const formulation: Formulation = { radius, room, costs: [], limits: [], unit };
  for (const { form, weight } of terms) {
    if (form.kind === 'radius' || form.kind === 'room')
      formulation[form.kind].weight += weight / unit;
    else if (weight !== 0) formulation.costs.push({ form, weight: weight / unit });
  }
  const capped = entriesOf(caps).map(([name, cap]) => {
    const [form, max] = [formOf(model, name), cap / criterionUnit(model, name)];
    return signOf(model, name) > 0
      ? { form, min: -Infinity, max }
      : { form, min: -max, max: Infinity };
  });
  for (const { form, min, max } of [...model.limits, ...capped].flatMap(simplified)) {
    if (form.kind === 'room') narrow(room, { min, max });
    else if (form.kind !== 'radius') formulation.limits.push({ form, min, max });
    else if (model.radius === undefined) narrow(radius, { min, max });
  }
  return formulation;
}

export function withoutObjective(formulation: Formulation): Formulation {
  const [radius, room] = [formulation.radius, formulation.room].map((own) => ({
    ...own,
    weight: 0,
  }));
  return { ...formulation, radius, room, costs: [] };
}

function narrow(range: Range, { min, max }: Range): void {
  range.min = Math.max(range.min, min);
  range.max = Math.max(range.min, Math.min(range.max, max));
}

/** The greatest value that differs from `value` by no more than the check's rounding. */
export function withRounding(model: Model, name: CriterionName, value: number): number {
  const [form] = membersOf(formOf(model, name));
  const length = ROUNDING * model.lengthUnit;
  if (form.kind === 'room') return value + length;
  if (form.kind !== 'offset' || !form.squared) return value + ROUNDING * Math.abs(value);
  return value + (2 * Math.sqrt(Math.abs(value)) + length) * length;
}

export function meetsCaps(
  model: Model,
  caps: CriterionValues,
  values: Layout['criteria'],
): boolean {
  return entriesOf(caps).every(([name, cap]) => values[name] <= withRounding(model, name, cap));
}
