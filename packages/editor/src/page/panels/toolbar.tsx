import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { titleOf } from '#views';
import type { FileKind } from '../../worker/saved-files.js';
import type { Overlay } from '../app.js';
import { Icon } from '../controls.js';
import type { Session } from '../session/session.js';

const FILES: Record<FileKind, { title: string; ending: string }> = {
  problem: { title: 'Problem, with its pins', ending: '-problem.json' },
  result: { title: 'Result', ending: '-result.json' },
  report: { title: 'Report', ending: '-report.html' },
  csv: { title: 'Table of places', ending: '.csv' },
  svg: { title: 'Plans', ending: '.svg' },
  dxf: { title: 'Plans for CAD', ending: '.dxf' },
  glb: { title: '3D model', ending: '.glb' },
};

function download(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(
    new Blob([content as BlobPart], { type: 'application/octet-stream' }),
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** It stays open after a choice, since the problem and the result are saved as a pair. */
function SaveMenu({ session }: { session: Session }): JSX.Element {
  const { step, kept, draft } = session.state;
  const menu = useRef<HTMLDetailsElement>(null);
  const close = (): void => menu.current?.removeAttribute('open');
  useLayoutEffect(() => {
    const closeIfOutside = ({ target }: Event): unknown =>
      menu.current?.contains(target as Node) || close();
    for (const name of ['pointerdown', 'focusin']) addEventListener(name, closeIfOutside);
  }, []);
  const isValid = (draft ?? kept)?.valid;
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !menu.current?.open) return;
    event.preventDefault();
    close();
    menu.current.querySelector('summary')?.focus();
  };
  return (
    <details ref={menu} class="menu" onKeyDown={closeOnEscape}>
      <summary class="button">
        Save <Icon name="down" />
      </summary>
      <div class="card">
        {Object.entries(FILES).map(([kind, { title, ending }]) => (
          <button
            disabled={kind !== 'problem' && !isValid}
            onClick={() =>
              session.save(kind as FileKind, (stem, content) => download(stem + ending, content))
            }
          >
            {title} <small>{step?.project.stem + ending}</small>
          </button>
        ))}
        {!isValid && <p class="note">The rest need a layout that has passed the check.</p>}
      </div>
    </details>
  );
}

export function Toolbar(props: {
  session: Session;
  onOverlay: (overlay: Overlay) => void;
}): JSX.Element {
  const { session, onOverlay } = props;
  const { phase, step, canUndo, canRedo, draft } = session.state;
  const isSearching = phase === 'searching';
  return (
    <header class="masthead">
      <h1>{step ? titleOf(step.problem) : 'Layout editor'}</h1>
      <span class="brand">
        <b>mblp</b> {step && 'editor'}
      </span>
      {step && (
        <nav aria-label="Commands">
          <button
            class="button"
            aria-label="Undo"
            title="Undo (Ctrl Z)"
            disabled={!canUndo && !draft}
            onClick={() => session.travel(-1)}
          >
            <Icon name="undo" />
          </button>
          <button
            class="button"
            aria-label="Redo"
            title="Redo (Ctrl Shift Z)"
            disabled={!canRedo}
            onClick={() => session.travel(1)}
          >
            <Icon name="redo" />
          </button>
          <button class="button" onClick={() => onOverlay('open')}>
            Open
          </button>
          <SaveMenu session={session} />
          <button class="button keyboard" onClick={() => onOverlay('keys')}>
            Keys
          </button>
          <button
            class="button primary"
            title="Search for the best layout of the parts that are not pinned (O)"
            onClick={() => (isSearching ? session.stop() : session.optimise())}
          >
            <Icon name={isSearching ? 'stop' : 'play'} /> {isSearching ? 'Stop' : 'Optimise'}
          </button>
        </nav>
      )}
    </header>
  );
}
