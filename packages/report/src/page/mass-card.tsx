import { axisTilt, principalAxes } from '@mblp/mechanics';
import { balanceTarget, unitOf } from '@mblp/problem/core';
import type { JSX } from 'preact';
import type { Assembly } from '../model/assembly.js';
import { aligned, denoised, headed, significant, withUnit } from '../model/format.js';
import { Card, Head } from './card.js';

const AXES = ['x', 'y', 'z'] as const;

function Row({ name, figures }: { name: string; figures: string[] }): JSX.Element {
  return (
    <tr>
      <th scope="row">{name}</th>
      {figures.map((figure) => (
        <td class="number">{figure}</td>
      ))}
    </tr>
  );
}

export function MassCard({ assembly: { problem, layout } }: { assembly: Assembly }): JSX.Element {
  const { mass, centerOfMass, inertia } = layout.massProperties;
  const target = balanceTarget(problem);
  const length = (value?: number): string =>
    value === undefined ? 'free' : significant(denoised(value, layout.criteria.radius));
  const moment = (value: number): string =>
    significant(denoised(value, layout.criteria.inertiaSum));
  const inertiaUnit = unitOf(problem, 'inertia');
  return (
    <Card id="mass" title="Mass properties">
      <div class="tables">
        <table>
          <Head text={[headed('Position', unitOf(problem, 'length'))]} numeric={[...AXES]} />
          <tbody>
            <Row name="Centre of mass" figures={AXES.map((axis) => length(centerOfMass[axis]))} />
            <Row name="Target" figures={AXES.map((axis) => length(target[axis]))} />
          </tbody>
          <tbody>
            <tr class="subhead">
              <th colspan={4}>{headed('Inertia', inertiaUnit)}</th>
            </tr>
            <Row
              name="Moments xx, yy, zz"
              figures={[inertia.xx, inertia.yy, inertia.zz].map(moment)}
            />
            <Row
              name="Products xy, yz, xz"
              figures={[inertia.xy, inertia.yz, inertia.xz].map(moment)}
            />
          </tbody>
        </table>
        <table>
          <Head text={['Principal axis']} numeric={[headed('Moment', inertiaUnit), ...AXES]} />
          <tbody>
            {principalAxes(inertia).map(({ moment: value, direction }, k) => (
              <Row
                name={`I${'₁₂₃'[k]}`}
                figures={[moment(value), ...AXES.map((axis) => aligned(direction[axis], 1))]}
              />
            ))}
            <tr>
              <th scope="row" colspan={2}>
                Tilt of the nearest from z
              </th>
              <td class="number" colspan={3}>
                {aligned(axisTilt(inertia), 1)}°
              </td>
            </tr>
          </tbody>
        </table>
      </div>
      <p class="note">
        The total mass is {withUnit(significant(mass), unitOf(problem, 'mass'))}
        {problem.container.mass ? ', container included' : ''}. Inertia is about the centre of mass,
        on axes parallel to x, y and z. Sign convention: products are positive integrals,{' '}
        <code>xy = ∫xy dm</code>, and the tensor’s off-diagonal entries are their negatives.
      </p>
    </Card>
  );
}
