import { unitOf, type Margin, type MarginKind } from '@mblp/problem/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Assembly } from '../model/assembly.js';
import { capitalised, denoised, significant, withUnit } from '../model/format.js';
import { Card, Head } from './card.js';
import { usePrinting } from './use-printing.js';

/** More rows than this are drawn only on request. */
const ROWS = 400;

/** A margin under this part of its quantity's size counts as used up. */
const TIGHT = 1e-7;

const RELATIONS = { '>=': '≥', '<=': '≤', '=': '=' };

function Row({ margin, assembly }: { margin: Margin; assembly: Assembly }): JSX.Element {
  const { label, relation, limit, value, quantity, holds } = margin;
  const { radius, inertiaSum } = assembly.layout.criteria;
  const size = quantity === 'length' ? radius : quantity === 'inertia' ? inertiaSum : 100;
  const unit = unitOf(assembly.problem, quantity);
  const amount = (figure: number, digits?: number): string =>
    withUnit(significant(figure, digits), unit);
  const state = !holds ? 'broken' : margin.margin > TIGHT * size ? 'holds' : 'tight';
  return (
    <tr class={holds ? undefined : 'offending'}>
      <td>
        <span class={`state ${state}`}>{state}</span>
      </td>
      <td class="wrap">{capitalised(label)}</td>
      <td class="number">
        {RELATIONS[relation]} {amount(limit)}
      </td>
      <td class="number">
        {amount(state === 'tight' ? limit : denoised(value, holds ? size : 0))}
      </td>
      <td class="number">{amount(state === 'tight' ? 0 : margin.margin, 3)}</td>
    </tr>
  );
}

export function ConstraintsCard({ assembly }: { assembly: Assembly }): JSX.Element {
  const { constraints } = assembly;
  const [wanted, setWanted] = useState('');
  const [rows, setRows] = useState(ROWS);
  const kinds = [...new Set(constraints.map(({ kind }) => kind))].sort();
  const ofKind = (kind: MarginKind): Margin[] =>
    constraints.filter((margin) => margin.kind === kind);
  const chosen = usePrinting() ? undefined : kinds.find((kind) => kind === wanted);
  const listed = chosen ? ofKind(chosen) : constraints;
  const filter = (
    <select
      aria-label="Kind of constraint"
      value={chosen ?? ''}
      onChange={(event) => setWanted(event.currentTarget.value)}
    >
      <option value="">All kinds ({constraints.length})</option>
      {kinds.map((kind) => (
        <option key={kind} value={kind}>
          {capitalised(kind)} ({ofKind(kind).length})
        </option>
      ))}
    </select>
  );
  return (
    <Card id="constraints" title="Constraints, tightest first" tools={filter}>
      <div class="scroller" tabindex={0} role="group" aria-label="Table of constraints">
        <table>
          <Head text={['State', 'Constraint']} numeric={['Limit', 'Value', 'Margin']} />
          <tbody>
            {listed.slice(0, rows).map((margin) => (
              <Row margin={margin} assembly={assembly} />
            ))}
          </tbody>
        </table>
      </div>
      <p class="note">
        Gaps run from surface to surface. Pairs that are far apart are checked and not listed.{' '}
        {listed.length > rows && (
          <>
            These are the tightest {rows} of {listed.length}.{' '}
            <button class="link" onClick={() => setRows(Infinity)}>
              Show all
            </button>
          </>
        )}
      </p>
    </Card>
  );
}
