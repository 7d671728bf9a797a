import { axisTilt } from '@mblp/mechanics';
import { unitOf } from '@mblp/problem/core';
import { readingOf, roundingOf } from '@mblp/problem/internal';
import type { JSX } from 'preact';
import type { Assembly } from '../model/assembly.js';
import type { CaseMark } from '../model/balance.js';
import { COLOURS } from '../model/colours.js';
import { aligned, headed, significant } from '../model/format.js';
import { BalanceDrawing } from './balance-drawing.js';
import { Card, Head, Row } from './card.js';
import { FONT } from './plan-drawing.js';
import { Furniture, planScale } from './plan-sheet.js';

/** In pixels. */
const SIZE = 260;

/** Leaves room for the cases' marks. */
const PADDING = 1.25;

/** The tolerances are too small to be seen in a plan, so this looks at them alone. */
export function CloseUp({
  assembly,
  size = SIZE,
}: {
  assembly: Assembly;
  size?: number;
}): JSX.Element {
  const { problem, layout, radius, balance } = assembly;
  const { cases, tolerances } = balance;
  const aims = cases.map(({ centerOfMass, target }) => ({ ...centerOfMass, ...target }));
  const [middle] = aims;
  const away = ({ x = middle.x, y = middle.y }): number =>
    Math.max(Math.abs(x - middle.x), Math.abs(y - middle.y));
  const reach = Math.max(
    ...[...aims, ...cases.map(({ centerOfMass }) => centerOfMass)].map(away),
    ...tolerances.map((tolerance) => away(tolerance) + tolerance.reach),
  );
  const extent = reach > roundingOf(layout, 'length') ? PADDING * reach : radius / 100;
  const scale = planScale(size, extent);
  const toX = (x: number): number => (x - middle.x) * scale;
  const toY = (y: number): number => (middle.y - y) * scale;
  const crosses = aims.map(({ x, y }) => `M${toX(x) - 8} ${toY(y)}h16m-8 -8v16`);
  return (
    <svg
      class="close-up"
      viewBox={`${-size / 2} ${-size / 2} ${size} ${size}`}
      font-family={FONT}
      role="img"
      aria-label="The centres of mass and their tolerances, from above"
    >
      <path d={crosses.join('')} stroke={COLOURS.target} />
      <BalanceDrawing {...balance} projection={{ toX, toY, scale }} />
      <Furniture size={size} extent={extent} unit={unitOf(problem, 'length')} />
    </svg>
  );
}

interface TableProps {
  cases: CaseMark[];
  title: string;
  numeric: string[];
  figuresOf: (massCase: CaseMark) => string[];
}

function CaseTable({ cases, title, numeric, figuresOf }: TableProps): JSX.Element {
  const nameOf = ({ mark, title: id }: CaseMark): JSX.Element => (
    <>
      {mark ? <b class="case-mark">{mark}</b> : <i class="swatch centre" />} {id}
    </>
  );
  return (
    <table>
      <Head text={[title]} numeric={numeric} />
      <tbody>
        {cases.map((massCase) => (
          <Row name={nameOf(massCase)} figures={figuresOf(massCase)} />
        ))}
      </tbody>
    </table>
  );
}

export function BalanceCard({ assembly }: { assembly: Assembly }): JSX.Element | null {
  const { problem, layout, radius, balance } = assembly;
  if (!balance.isDetailed) return null;
  const { cases, tolerances } = balance;
  const scale = readingOf(problem, 'inertia', 1) ?? { value: 1, unit: unitOf(problem, 'inertia') };
  const positions = ({ centerOfMass: { x, y, z }, offset }: CaseMark): string[] =>
    [x, y, z, offset].map((length) => aligned(length, radius / 100));
  const masses = ({ mass, inertia }: CaseMark): string[] => [
    ...[inertia.xx, inertia.yy, inertia.zz].map((moment) => significant(moment * scale.value, 4)),
    `${aligned(axisTilt(inertia), 10)}°`,
    significant(mass),
  ];
  return (
    <Card id="balance" title={layout.cases ? 'Mass cases' : 'Balance'}>
      <div class="beside-drawing">
        <CloseUp assembly={assembly} />
        <div class="scroller" tabindex={0} role="group" aria-label="Tables of mass cases">
          <CaseTable
            cases={cases}
            title={headed('Centre', unitOf(problem, 'length'))}
            numeric={['x', 'y', 'z', 'Off target']}
            figuresOf={positions}
          />
          <CaseTable
            cases={cases}
            title={headed('Inertia', scale.unit)}
            numeric={['xx', 'yy', 'zz', 'Tilt', headed('Mass', unitOf(problem, 'mass'))]}
            figuresOf={masses}
          />
        </div>
      </div>
      <p class="note">
        The close-up shows each centre of mass from above, with a cross on its target
        {tolerances.length > 0 && ' and a line at its tolerance'}.
      </p>
    </Card>
  );
}
