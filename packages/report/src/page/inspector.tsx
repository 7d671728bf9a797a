import { wallDistance } from '@mblp/geometry';
import { describeMargin, unitOf } from '@mblp/problem/core';
import type { JSX } from 'preact';
import type { Part } from '../model/assembly.js';
import { aligned, capitalised, significant, withUnit } from '../model/format.js';
import { neighboursOf } from '../model/neighbours.js';
import { describeFace, describeShape } from '../model/wording.js';
import { Facts } from './card.js';
import type { Choice } from './choice.js';

const NEIGHBOURS = 4;
const FAULTS_LISTED = 3;

function Details({
  assembly,
  part,
  onSelect,
}: Omit<Choice, 'selected'> & { part: Part }): JSX.Element {
  const { problem, container, broken } = assembly;
  const { id, shape, at } = part;
  const unit = unitOf(problem, 'length');
  const figure = (value: number): string => aligned(value, container.radius / 10);
  const length = (value: number): string => withUnit(figure(value), unit);
  const faults = broken.filter(({ objects }) => objects.includes(id)).slice(0, FAULTS_LISTED);
  return (
    <>
      <header>
        <h2>{id}</h2>
        <button class="close" aria-label="Clear the selection" onClick={() => onSelect(undefined)}>
          ×
        </button>
      </header>
      <p class="note">
        {capitalised(describeShape(shape, unit))} · {describeFace(at)}
      </p>
      {faults.map((fault) => (
        <p class="fault">{capitalised(describeMargin(fault, problem))}.</p>
      ))}
      <div class="columns">
        <div>
          <h3>Position and mass</h3>
          <Facts
            facts={[
              ['x', length(at.x)],
              ['y', length(at.y)],
              ['z', length(at.z)],
              ['Angle', `${aligned(at.angle, 10)}°`],
              ['Mass', withUnit(significant(shape.mass), unitOf(problem, 'mass'))],
            ]}
          />
        </div>
        <div>
          <h3>Nearest gaps</h3>
          <dl class="facts gaps">
            {neighboursOf(assembly, part, NEIGHBOURS).map(({ body, gap }) => (
              <div>
                <dt>
                  {'number' in body ? (
                    <button class="link" onClick={() => onSelect(body)}>
                      {body.id}
                    </button>
                  ) : (
                    body.id
                  )}
                </dt>
                <dd>{length(gap)}</dd>
              </div>
            ))}
            <div>
              <dt>Wall</dt>
              <dd>{length(wallDistance(shape, at, container))}</dd>
            </div>
          </dl>
        </div>
      </div>
    </>
  );
}

export function Inspector({ selected, ...choice }: Choice): JSX.Element {
  return (
    <section
      id="inspector"
      class={selected ? 'card' : 'card idle'}
      aria-label="Chosen part"
      aria-live="polite"
    >
      {selected ? (
        <Details {...choice} part={selected} />
      ) : (
        <p class="empty">
          Choose a part in the view, a plan or the table to see its position and its gaps.
        </p>
      )}
    </section>
  );
}
