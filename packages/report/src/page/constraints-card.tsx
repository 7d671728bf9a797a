import { unitOf, type Margin, type MarginKind } from '@mblp/problem/core';
import { RELATION_SIGNS, roundingOf, withoutRounding } from '@mblp/problem/internal';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Assembly } from '../model/assembly.js';
import { capitalised, significant, withUnit } from '../model/format.js';
import { describeReading } from '../model/wording.js';
import { Card, Head } from './card.js';
import { usePrinting } from './use-printing.js';

/** More rows than this are drawn only on request. */
const ROWS = 400;

/** A margin under this many times its rounding counts as used up. */
const TIGHT = 100;

function Row({ margin, assembly }: { margin: Margin; assembly: Assembly }): JSX.Element {
  const { label, relation, limit, value, quantity, holds } = margin;
  const { problem, layout } = assembly;
  const amount = (figure: number, digits?: number): string =>
    withUnit(significant(figure, digits), unitOf(problem, quantity));
  const cell = (figure: number, prefix = ''): JSX.Element => {
    const reading = describeReading(problem, quantity, figure);
    return (
      <td class="number">
        {prefix + amount(figure)}
        {reading && <div class="reading">{reading}</div>}
      </td>
    );
  };
  const isTight = margin.margin <= TIGHT * roundingOf(layout, quantity);
  const state = !holds ? 'broken' : isTight ? 'tight' : 'holds';
  const shown = { broken: value, tight: limit, holds: withoutRounding(layout, quantity, value) };
  return (
    <tr class={holds ? undefined : 'offending'}>
      <td>
        <span class={`state ${state}`}>{state}</span>
      </td>
      <td class="wrap">{capitalised(label)}</td>
      {cell(limit, `${RELATION_SIGNS[relation]} `)}
      {cell(shown[state])}
      <td class="number">{amount(state === 'tight' ? 0 : margin.margin, 3)}</td>
    </tr>
  );
}

/** Of those with nothing to spare, the few limits on the whole go before the many contacts. */
function limitsFirst(constraints: Margin[]): Margin[] {
  const rank = ({ holds, margin, objects }: Margin): number =>
    !holds ? 0 : margin === 0 && objects.length === 0 ? 1 : 2;
  return constraints.toSorted((a, b) => rank(a) - rank(b));
}

export function ConstraintsCard({ assembly }: { assembly: Assembly }): JSX.Element {
  const constraints = limitsFirst(assembly.constraints);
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
