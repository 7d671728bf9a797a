import { balanceTarget, unitOf } from '@mblp/problem/core';
import type { JSX } from 'preact';
import type { Assembly } from '../model/assembly.js';
import { bayColour, COLOURS, MASS_RAMP, massRange, type ColourBy } from '../model/colours.js';
import { significant, withUnit } from '../model/format.js';

export function Swatch({ colour }: { colour: string }): JSX.Element {
  return <i class="swatch" style={{ background: colour }} />;
}

interface Props {
  assembly: Assembly;
  colourBy: ColourBy;
  /** Whether the marks of the 3D view need a key. */
  marks: boolean;
}

export function Legend({ assembly, colourBy, marks }: Props): JSX.Element {
  const { problem, parts, bays, keepOuts } = assembly;
  const [least, most] = massRange(parts).map((mass) => significant(mass, 4));
  const heaviest = withUnit(most, unitOf(problem, 'mass'));
  const key = (colour: string, name: string): JSX.Element => (
    <li>
      <Swatch colour={colour} /> {name}
    </li>
  );
  return (
    <ul class="legend">
      {colourBy === 'bay' ? (
        bays.map((_, k) => key(bayColour(k + 1), `Bay ${k + 1}`))
      ) : least === most ? (
        key(MASS_RAMP[1], `Mass ${heaviest}`)
      ) : (
        <li>
          Mass {least}
          <i
            class="swatch ramp"
            style={{ background: `linear-gradient(90deg, ${MASS_RAMP.join()})` }}
          />
          {heaviest}
        </li>
      )}
      {parts.some(({ offending }) => offending) && key(COLOURS.offending, 'Breaks a constraint')}
      {keepOuts.length > 0 && key(`${COLOURS.keepOut}66`, 'Keep-out')}
      {marks && (
        <>
          <li>
            <i class="swatch centre" /> Centre of mass
          </li>
          {Object.keys(balanceTarget(problem)).length > 0 && (
            <li>
              <i class="swatch target" style={{ color: COLOURS.target }} /> Its target
            </li>
          )}
          <li>
            <i class="swatch axis" /> Principal axes I₁ I₂ I₃
          </li>
        </>
      )}
    </ul>
  );
}
