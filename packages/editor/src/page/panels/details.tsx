import { criteriaOf, type Layout } from '@mblp/problem/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ConstraintsCard, FrontCard, Inspector, LoadsCard, PartsCard } from '#views';
import type { Choice, Colouring } from '#views';
import type { Session } from '../session/session.js';
import { baselineOf } from './changes.js';
import { LiveFigures } from './live-figures.js';

type Props = Choice & { session: Session; colourOf: Colouring };

/** The layouts of the step's result, if they are a front that states its figures. */
function frontOf({ session: { state } }: Props): Layout[] | undefined {
  const { result, problem } = state.step ?? {};
  const criteria = problem ? criteriaOf(problem.objective) : [];
  const isFront =
    result &&
    criteria.length > 1 &&
    result.layouts.length > 1 &&
    result.layouts.every(
      (layout) =>
        layout.massProperties && criteria.every((name) => name in (layout.criteria ?? {})),
    );
  return isFront ? (result.layouts as Layout[]) : undefined;
}

function Front(props: Props): JSX.Element {
  const {
    session,
    assembly: { problem },
  } = props;
  const layouts = frontOf(props) ?? [];
  return (
    <FrontCard
      criteria={criteriaOf(problem.objective)}
      assemblies={layouts.map((layout) => ({ problem, layout, broken: [] }))}
      index={layouts.findIndex((layout) => layout === session.state.step?.layout)}
      height={190}
      onChoose={(index) => session.choose(layouts[index])}
    />
  );
}

const TABS: Record<string, (props: Props) => JSX.Element> = {
  Figures: (props) => <LiveFigures {...props} baseline={baselineOf(props.session.state)} />,
  Parts: PartsCard,
  Gaps: Inspector,
  Constraints: ({ assembly }) => (
    <>
      <LoadsCard assembly={assembly} />
      <ConstraintsCard assembly={assembly} />
    </>
  ),
  Front,
};

export function Details(props: Props): JSX.Element {
  const [wanted, setWanted] = useState('Figures');
  const names = Object.keys(TABS).filter((name) => name !== 'Front' || frontOf(props));
  const chosen = names.includes(wanted) ? wanted : names[0];
  const Content = TABS[chosen];
  return (
    <section id="details" class="card" aria-label="Details">
      <div class="tabs" role="group" aria-label="Show details of">
        {names.map((name) => (
          <button aria-pressed={name === chosen} onClick={() => setWanted(name)}>
            {name}
          </button>
        ))}
      </div>
      <div class="tab" tabindex={0} role="group" aria-label={chosen}>
        <Content {...props} />
      </div>
    </section>
  );
}
