import { wallDistance, type Vector } from '@mblp/geometry';
import { axisTilt } from '@mblp/mechanics';
import { describeMargin, unitOf, type MarginKind } from '@mblp/problem/core';
import type { JSX } from 'preact';
import type { Assembly, Part } from '../model/assembly.js';
import { aligned, capitalised, significant, withUnit } from '../model/format.js';
import { neighboursOf } from '../model/neighbours.js';
import { describeFace, describeShape } from '../model/wording.js';
import { Facts, type Fact } from './card.js';
import type { Choice } from './choice.js';

const NEIGHBOURS = 4;
const FAULTS_LISTED = 3;

function lengthText({ problem, container }: Assembly, value: number): string {
  return withUnit(aligned(value, container.radius / 10), unitOf(problem, 'length'));
}

function positionFacts(assembly: Assembly, position: Vector): Fact[] {
  return (['x', 'y', 'z'] as const).map((axis) => [axis, lengthText(assembly, position[axis])]);
}

function Details({
  assembly,
  part,
  onSelect,
}: Omit<Choice, 'selected'> & { part: Part }): JSX.Element {
  const { problem, container, broken } = assembly;
  const { id, shape, at } = part;
  const unit = unitOf(problem, 'length');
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
              ...positionFacts(assembly, at),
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
                <dd>{lengthText(assembly, gap)}</dd>
              </div>
            ))}
            <div>
              <dt>Wall</dt>
              <dd>{lengthText(assembly, wallDistance(shape, at, container))}</dd>
            </div>
          </dl>
        </div>
      </div>
    </>
  );
}

/** Fills the same room while no part is chosen, so that the table below stays where it is. */
function Overview({ assembly }: { assembly: Assembly }): JSX.Element {
  const { problem, layout, constraints } = assembly;
  const { mass, centerOfMass, inertia } = layout.massProperties;
  const leastGap = (...kinds: MarginKind[]): string | undefined => {
    const gaps = constraints.filter(({ kind }) => kinds.includes(kind)).map(({ value }) => value);
    return gaps.length > 0
      ? lengthText(
          assembly,
          gaps.reduce((a, b) => Math.min(a, b)),
        )
      : undefined;
  };
  return (
    <>
      <header>
        <h2>Whole layout</h2>
      </header>
      <p class="note">Choose a part in the view, a plan or the table to see its own figures.</p>
      <div class="columns">
        <div>
          <h3>Centre of mass</h3>
          <Facts
            facts={[
              ...positionFacts(assembly, centerOfMass),
              ['Axis tilt', `${aligned(axisTilt(inertia), 10)}°`],
              ['Mass', withUnit(significant(mass), unitOf(problem, 'mass'))],
            ]}
          />
        </div>
        <div>
          <h3>Least gaps</h3>
          <Facts
            facts={[
              ['Between parts', leastGap('clearance', 'distance')],
              ['To a keep-out', leastGap('keep-out')],
              ['To the wall', leastGap('wall')],
            ]}
          />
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
      {selected ? <Details {...choice} part={selected} /> : <Overview assembly={choice.assembly} />}
    </section>
  );
}
