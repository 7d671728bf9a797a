import { criteriaOf, objectiveValue, unitOf, type CriterionName } from '@mblp/problem/core';
import { isWeighted, withoutRounding } from '@mblp/problem/internal';
import type { JSX } from 'preact';
import type { Assembly } from '../model/assembly.js';
import { capitalised, significant } from '../model/format.js';
import type { Report } from '../model/report.js';
import { judgementOf, type Judgement } from '../model/judgement.js';
import { criterionTitle, describeReading } from '../model/wording.js';

type Figure = [name: string, value: string, unit: string, reading?: string];

function figuresOf(
  { problem, layout, parts, container }: Assembly,
  { proof }: Judgement,
): Figure[] {
  const { objective } = problem;
  const criteria = criteriaOf(objective);
  const weighted = isWeighted(objective);
  const figureOf = (title: string, name: CriterionName, exact: number): Figure => {
    const value = withoutRounding(layout, name, exact);
    return [
      title,
      significant(value),
      unitOf(problem, name),
      describeReading(problem, name, value),
    ];
  };
  const figures = criteria.map((name) =>
    figureOf(criterionTitle(name), name, layout.criteria[name]),
  );
  if (weighted)
    figures.unshift(['Weighted sum', significant(objectiveValue(objective, layout.criteria)), '']);
  if (proof) {
    const title = capitalised(`${proof.side} bound`);
    figures.push(
      weighted ? [title, significant(proof.bound), ''] : figureOf(title, criteria[0], proof.bound),
      ['Gap to the bound', significant(100 * proof.gap, 3), '%'],
    );
  }
  if (container.shape === 'box' && criteria.includes('radius')) {
    const sides = [container.length, container.width].map((side) => significant(side, 5));
    figures.push(['Length × width', sides.join(' × '), unitOf(problem, 'length')]);
  }
  return [
    ...figures,
    ['Total mass', significant(layout.massProperties.mass), unitOf(problem, 'mass')],
    ['Parts', String(parts.length), ''],
  ];
}

export function VerdictBanner(props: { report: Report; assembly?: Assembly }): JSX.Element {
  const { report, assembly } = props;
  const judgement = judgementOf(report, assembly);
  return (
    <section id="verdict" class={`card ${judgement.tone}`} aria-label="Verdict">
      <div class="judgement">
        <h2>{judgement.status}</h2>
        <p>{judgement.summary}</p>
        {judgement.reasons.length > 0 && (
          <ul>
            {judgement.reasons.map((reason) => (
              <li>{capitalised(reason)}</li>
            ))}
          </ul>
        )}
        {judgement.note && <p class="aside">{judgement.note}</p>}
      </div>
      {assembly && (
        <dl class="figures" aria-live="polite">
          {figuresOf(assembly, judgement).map(([name, value, unit, reading]) => (
            <div>
              <dt>{name}</dt>
              <dd>
                {value} <small>{unit}</small>
              </dd>
              {reading && <dd class="reading">{reading}</dd>}
            </div>
          ))}
        </dl>
      )}
    </section>
  );
}
