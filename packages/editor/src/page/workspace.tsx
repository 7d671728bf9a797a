import type { Verdict } from '@mblp/problem/core';
import type { JSX } from 'preact';
import { useCallback, useMemo, useState } from 'preact/hooks';
import { assemblyOf, colouring, createViewer, layersOf, ObjectsCard } from '#views';
import { unpackMeshes, ViewCard, type Part } from '#views';
import { Icon } from './controls.js';
import { Details } from './panels/details.js';
import { FaultsCard, MessageCard } from './panels/messages.js';
import { PartBar } from './panels/part-bar.js';
import { Board } from './plans/board.js';
import type { Step } from './session/history.js';
import type { Session } from './session/session.js';

/** A jam breaks a little of everything, so only its worst faults colour their parts. */
const FAULTS_MARKED = 5;

interface Props {
  session: Session;
  step: Step;
}

export function Unsolved({ session, step }: Props): JSX.Element {
  const isSearching = session.state.phase === 'searching';
  return (
    <>
      <section class="card invitation">
        <p>{step.problem.description}</p>
        <button class="button primary" disabled={isSearching} onClick={() => session.optimise()}>
          <Icon name="play" /> {isSearching ? 'Searching…' : 'Find a first layout'}
        </button>
      </section>
      <ObjectsCard problem={step.problem} />
    </>
  );
}

export function Workspace({ session, step, shown }: Props & { shown: Verdict }): JSX.Element {
  const { project, problem } = step;
  const meshes = useMemo(() => unpackMeshes(project.meshes), [project]);
  const assembly = useMemo(
    () => assemblyOf(problem, shown, meshes, FAULTS_MARKED),
    [problem, shown],
  );
  const colourBy = assembly.bays.length > 1 ? 'bay' : 'mass';
  const colourOf = useMemo(() => colouring(assembly.parts, colourBy), [assembly]);
  const [layers, onLayers] = useState(() => ({ ...layersOf(assembly), balance: true }));
  const onSelect = useCallback((part: Part | undefined) => session.select(part?.id), []);
  const selected = assembly.parts.find(({ id }) => id === session.state.selected);
  const view = { assembly, selected, onSelect, colourOf, layers, onLayers };
  return (
    <main class="desk">
      <div class="bench">
        <Board {...view} {...{ session, colourBy }} />
        <PartBar {...{ session, assembly, selected }} />
      </div>
      <div class="side">
        <ViewCard
          {...view}
          {...{ colourBy, createViewer }}
          layers={{ ...layers, links: layers.links && !!selected }}
          isBrief
        />
        <div class="readout">
          <MessageCard session={session} />
          <FaultsCard {...{ session, assembly }} />
          <Details {...view} session={session} />
        </div>
      </div>
    </main>
  );
}
