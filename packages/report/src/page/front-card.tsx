import type { Criterion } from '@mblp/problem/core';
import { withoutRounding } from '@mblp/problem/internal';
import type { JSX } from 'preact';
import type { Assembly } from '../model/assembly.js';
import { significant } from '../model/format.js';
import { axisTitle, criterionTitle } from '../model/wording.js';
import { Card } from './card.js';
import { steppedIndex } from './keys.js';
import { Plot, type Axis } from './plot.js';

const SIZES = {
  alone: { height: 380, paperWidth: 660 },
  oneOfThree: { height: 200, paperWidth: 230 },
};

type FrontPoint = Pick<Assembly, 'problem' | 'layout' | 'broken'>;

interface Props {
  criteria: Criterion[];
  assemblies: FrontPoint[];
  index: number;
  /** Of each plot, in pixels, where the page has little room. */
  height?: number;
  onChoose: (index: number) => void;
}

/** The front against two of its criteria. */
function Projection(props: Props & { pair: Criterion[] }): JSX.Element {
  const { criteria, assemblies, index, onChoose, pair } = props;
  const [x, y] = pair.map((name): Axis => ({
    title: axisTitle(assemblies[0].problem, name),
    values: assemblies.map(({ layout }) => withoutRounding(layout, name, layout.criteria[name])),
  }));
  const step = (event: KeyboardEvent & { currentTarget: Element }): void => {
    const next = steppedIndex(event.key, index, assemblies.length);
    if (next === undefined) return;
    event.preventDefault();
    onChoose(next);
    event.currentTarget.querySelectorAll('g')[next].focus();
  };
  const describe = ({ layout, broken }: FrontPoint, k: number): string =>
    `Layout ${k + 1}${broken.length > 0 ? ', not valid' : ''}: ` +
    criteria
      .map(
        (name) =>
          `${criterionTitle(name)} ${significant(withoutRounding(layout, name, layout.criteria[name]))}`,
      )
      .join(', ');
  return (
    <Plot
      x={x}
      y={y}
      {...(criteria.length === 2 ? SIZES.alone : SIZES.oneOfThree)}
      {...(props.height && { height: props.height })}
    >
      {(toX, toY) => (
        <g role="radiogroup" aria-label="Layouts of the front" onKeyDown={step}>
          {assemblies.map((assembly, k) => (
            <g
              class={assembly.broken.length > 0 ? 'point offending' : 'point'}
              transform={`translate(${toX(x.values[k])} ${toY(y.values[k])})`}
              role="radio"
              aria-checked={k === index}
              tabindex={k === index ? 0 : -1}
              onClick={() => onChoose(k)}
            >
              <title>{describe(assembly, k)}</title>
              <circle class="reach" r={11} />
              <circle class="dot" r={k === index ? 7 : 5} />
            </g>
          ))}
        </g>
      )}
    </Plot>
  );
}

/** One plot for two criteria; for three, a plot of each pair, with one layout marked in all. */
export function FrontCard(props: Props): JSX.Element {
  const { criteria, assemblies, index, onChoose } = props;
  const pairs = criteria.flatMap((first, k) =>
    criteria.slice(k + 1).map((second) => [first, second]),
  );
  const { length } = assemblies;
  const stepper = (
    <div class="segments" role="group" aria-label="Layout">
      <button aria-label="Previous layout" onClick={() => onChoose((index + length - 1) % length)}>
        ‹
      </button>
      <output>
        {index + 1} of {length}
      </output>
      <button aria-label="Next layout" onClick={() => onChoose((index + 1) % length)}>
        ›
      </button>
    </div>
  );
  return (
    <Card id="front" title="Pareto front" tools={stepper}>
      <div class="projections">
        {pairs.map((pair) => (
          <Projection {...props} pair={pair} />
        ))}
      </div>
      <p class="note">
        Each point is a layout: choose one to see it. The one shown exports with{' '}
        <code>--layout {index + 1}</code>.
      </p>
    </Card>
  );
}
