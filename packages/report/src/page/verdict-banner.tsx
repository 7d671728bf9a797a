import { criteriaOf, objectiveValue, unitOf } from '@mblp/problem/core';
import type { JSX } from 'preact';
import type { Assembly } from '../model/assembly.js';
import { capitalised, significant } from '../model/format.js';
import type { Report } from '../model/report.js';
import { verdictOf, type Verdict } from '../model/verdict.js';
import { CRITERION_NAMES, isWeighted, shownCriterion } from '../model/wording.js';

type Figure = [name: string, value: string, unit: string];

function figuresOf({ problem, layout, parts }: Assembly, { proof }: Verdict): Figure[] {
  const { objective } = problem;
  const criteria = criteriaOf(objective);
  const weighted = isWeighted(objective);
  const figures = criteria.map((name): Figure => [
    CRITERION_NAMES[name],
    significant(shownCriterion(layout.criteria, name)),
    unitOf(problem, name),
  ]);
  if (weighted)
    figures.unshift(['Weighted sum', significant(objectiveValue(objective, layout.criteria)), '']);
  if (proof) {
    figures.push(
      ['Lower bound', significant(proof.bound), weighted ? '' : unitOf(problem, criteria[0])],
      ['Gap to the bound', significant(100 * proof.gap, 3), '%'],
    );
  }
  return [
    ...figures,
    ['Total mass', significant(layout.massProperties.mass), unitOf(problem, 'mass')],
    ['Parts', String(parts.length), ''],
  ];
}

export function VerdictBanner(props: { report: Report; assembly?: Assembly }): JSX.Element {
  const { report, assembly } = props;
  const verdict = verdictOf(report, assembly);
  return (
    <section id="verdict" class={`card ${verdict.tone}`} aria-label="Verdict">
      <div class="judgement">
        <h2>{verdict.status}</h2>
        <p>{verdict.summary}</p>
        {verdict.reasons.length > 0 && (
          <ul>
            {verdict.reasons.map((reason) => (
              <li>{capitalised(reason)}</li>
            ))}
          </ul>
        )}
      </div>
      {assembly && (
        <dl class="figures" aria-live="polite">
          {figuresOf(assembly, verdict).map(([name, value, unit]) => (
            <div>
              <dt>{name}</dt>
              <dd>
                {value} <small>{unit}</small>
              </dd>
            </div>
          ))}
        </dl>
      )}
    </section>
  );
}
