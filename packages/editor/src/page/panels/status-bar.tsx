import { criteriaOf } from '@mblp/problem/core';
import type { JSX } from 'preact';
import { counted, significant } from '#views';
import type { Session } from '../session/session.js';
import type { State } from '../session/state.js';
import { baselineOf, Change, criterionFigure } from './changes.js';

type Status = [tone: 'good' | 'bad' | 'busy' | 'idle', title: string, detail: string];

function statusOf({ phase, kept, draft, outcome }: State): Status {
  switch (phase) {
    case 'moving':
      return ['busy', 'Not checked yet', 'Let go to finish the layout and check it.'];
    case 'starting':
    case 'checking':
      return ['busy', 'Checking…', 'The layout is being finished exactly.'];
    case 'blocked':
      return ['bad', 'No valid layout near', 'You can go on moving parts, or:'];
    case 'searching':
      return [
        'busy',
        'Searching…',
        (draft ?? kept)?.valid
          ? 'This is the best layout so far. Stop keeps it.'
          : 'No valid layout yet.',
      ];
    case 'kept': {
      if (!kept) return ['idle', 'No layout yet', outcome ?? 'Optimise searches for one.'];
      const broken = kept.constraints.filter(({ holds }) => !holds).length;
      return kept.valid
        ? [
            'good',
            'Valid',
            outcome ?? 'Drag a part in a plan, or to another plan. The others give way.',
          ]
        : [
            'bad',
            'Not valid',
            `It breaks ${counted(broken, 'constraint')}. Move a part, or optimise.`,
          ];
    }
  }
}

/** Its height never changes, or the plans would move under the pointer. */
export function StatusBar({ session }: { session: Session }): JSX.Element {
  const { state } = session;
  const { phase, step, fraction } = state;
  const [tone, title, detail] = statusOf(state);
  const layout = (state.draft ?? state.kept)?.layout;
  const figures =
    step && layout
      ? criteriaOf(step.problem.objective).map((name) =>
          criterionFigure(step.problem, name, layout, baselineOf(state)?.layout),
        )
      : [];
  return (
    <section id="status" class={tone} aria-label="Status">
      <div class="words" role="status">
        <h2>{title}</h2>
        <p title={detail}>{detail}</p>
      </div>
      {phase === 'blocked' && (
        <div class="tools">
          <button class="button" onClick={() => session.goBack()}>
            Go back
          </button>
          <button class="button primary" onClick={() => session.optimise()}>
            Pin it here and search
          </button>
        </div>
      )}
      <dl class="headline">
        {figures.slice(0, 3).map((figure) => (
          <div>
            <dt>{figure.title}</dt>
            <dd>
              <b>{significant(figure.value, 5)}</b> {figure.unit} <Change {...figure} withShare />
            </dd>
          </div>
        ))}
      </dl>
      {phase === 'searching' && <progress value={fraction} aria-label="The search" />}
    </section>
  );
}
