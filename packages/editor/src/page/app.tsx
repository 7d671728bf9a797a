import type { JSX } from 'preact';
import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { titleOf } from '#views';
import type { PageData } from '../page-data.js';
import { Dialog } from './controls.js';
import { KeyList, useKeys } from './keys.js';
import { Chooser } from './panels/chooser.js';
import { MessageCard } from './panels/messages.js';
import { StatusBar } from './panels/status-bar.js';
import { Toolbar } from './panels/toolbar.js';
import type { Session } from './session/session.js';
import { useDroppedFiles } from './use-dropped-files.js';
import { Unsolved, Workspace } from './workspace.js';

export type Overlay = 'open' | 'keys' | undefined;

export function App({ session, data }: { session: Session; data: PageData }): JSX.Element {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const [overlay, setOverlay] = useState<Overlay>();
  const { phase, step, kept, draft } = session.state;
  const close = (): void => setOverlay(undefined);
  const isDropping = useDroppedFiles((files) => {
    close();
    session.openFiles(files);
  });
  useLayoutEffect(() => {
    session.onChange = () => redraw(undefined);
  }, []);
  useLayoutEffect(() => {
    document.title = step ? `${titleOf(step.problem)} · mblp editor` : 'mblp editor';
  }, [step]);
  useKeys(session, setOverlay);
  const chooser = <Chooser {...{ session, data }} onChosen={close} />;
  const shown = draft ?? kept;
  return (
    <div class="editor" data-phase={phase}>
      <Toolbar session={session} onOverlay={setOverlay} />
      {step && <StatusBar session={session} />}
      {step && shown ? (
        <Workspace key={step.project} {...{ session, step, shown }} />
      ) : (
        <main class="lobby">
          <MessageCard session={session} />
          {step ? <Unsolved {...{ session, step }} /> : phase !== 'starting' && chooser}
        </main>
      )}
      {overlay && (
        <Dialog title={overlay === 'open' ? 'Open a problem' : 'Keys'} onClose={close}>
          {overlay === 'open' ? chooser : <KeyList />}
        </Dialog>
      )}
      {isDropping && <div class="drop-sheet">Drop a problem, with its table and its result</div>}
    </div>
  );
}
