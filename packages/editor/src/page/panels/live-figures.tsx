import { unitOf, type Layout, type Margin, type Verdict } from '@mblp/problem/core';
import { statedCriteria } from '@mblp/problem/internal';
import type { JSX } from 'preact';
import { aligned, capitalised, CloseUp, Head, headed, significant, withUnit } from '#views';
import type { Assembly, Part } from '#views';
import { Change, criterionFigure, noiseOf } from './changes.js';

const AXES = ['x', 'y', 'z'] as const;
/** The rows for limits on the whole, and for gaps. */
const LISTED = { limits: 3, gaps: 3 };

interface Props {
  assembly: Assembly;
  selected: Part | undefined;
  baseline: Verdict | undefined;
}

function centresOf({
  massProperties,
  cases = [],
}: Layout): Layout['massProperties']['centerOfMass'][] {
  return [{ massProperties }, ...cases].map((own) => own.massProperties.centerOfMass);
}

function Centres({ assembly, baseline }: Props): JSX.Element {
  const { problem, layout, radius, balance } = assembly;
  const before = baseline && centresOf(baseline.layout);
  return (
    <div class="centres">
      <table id="centres">
        <Head text={[headed('Centre', unitOf(problem, 'length'))]} numeric={[...AXES]} />
        <tbody>
          {balance.cases.map(({ mark, title, centerOfMass }, k) => (
            <tr>
              <th scope="row">
                {mark ? <b class="case-mark">{mark}</b> : <i class="swatch centre" />}{' '}
                {layout.cases ? title : 'of mass'}
              </th>
              {AXES.map((axis) => (
                <td class="number stacked">
                  {aligned(centerOfMass[axis], radius / 10)}
                  <Change
                    value={centerOfMass[axis]}
                    before={before?.[k][axis]}
                    noise={10 * noiseOf(layout, 'length')}
                    sign={0}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <CloseUp assembly={assembly} size={124} />
    </div>
  );
}

/** A limit's room as a share of itself, so that limits of different kinds can be ranked. */
const shareLeft = ({ margin, limit }: Margin): number => margin / (Math.abs(limit) || 1);

function Limits({ assembly, selected, baseline }: Props): JSX.Element {
  const { problem, layout, constraints } = assembly;
  const keyOf = ({ label, relation }: Margin): string => relation + label;
  const before = new Map(baseline?.constraints.map((margin) => [keyOf(margin), margin.margin]));
  const limits = constraints.filter(({ objects }) => objects.length === 0);
  const gaps = constraints.filter(({ objects, holds }) =>
    selected && holds ? objects.includes(selected.id) : objects.length > 0,
  );
  const rows = [
    ...limits.sort((a, b) => shareLeft(a) - shareLeft(b)).slice(0, LISTED.limits),
    ...gaps.slice(0, LISTED.gaps),
  ];
  return (
    <table id="tightest">
      <Head text={['Tightest limits']} numeric={['To spare', 'Change']} />
      <tbody>
        {rows.map((row) => {
          const noise = 10 * noiseOf(layout, row.quantity);
          const value = row.holds && row.margin <= noise ? 0 : row.margin;
          return (
            <tr class={row.holds ? undefined : 'offending'}>
              <th scope="row" class="clipped" title={capitalised(row.label)}>
                {capitalised(row.label)}
              </th>
              <td class="number">
                {withUnit(significant(value, 3), unitOf(problem, row.quantity))}
              </td>
              <td class="number">
                <Change {...{ value, noise }} before={before.get(keyOf(row))} sign={-1} />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** What follows a drag, each figure with its change from the baseline. */
export function LiveFigures(props: Props): JSX.Element {
  const { problem, layout } = props.assembly;
  return (
    <div class="live">
      <Centres {...props} />
      <Limits {...props} />
      <table id="criteria">
        <Head text={['Criteria']} numeric={['Value', 'Change']} />
        <tbody>
          {statedCriteria(problem, layout).map((name) => {
            const figure = criterionFigure(problem, name, layout, props.baseline?.layout);
            return (
              <tr>
                <th scope="row" class="clipped">
                  {figure.title}
                </th>
                <td class="number">{withUnit(significant(figure.value, 5), figure.unit)}</td>
                <td class="number">
                  <Change {...figure} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
