import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted, describeObjective, titleOf } from '#views';
import type { PageData, Project } from '../../page-data.js';
import type { Session } from '../session/session.js';

interface Props {
  session: Session;
  data: PageData;
  onChosen: () => void;
}

/** Files of the user's own, and what the page holds. */
export function Chooser({
  session,
  data: { project: own, examples },
  onChosen,
}: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const open = (project: Project): void => {
    session.open({ ...project });
    if (project !== own) session.optimise();
    onChosen();
  };
  const openFiles = (): void => {
    const files = [...(input.current?.files ?? [])];
    if (input.current) input.current.value = '';
    if (files.length > 0) session.openFiles(files);
    onChosen();
  };
  return (
    <div class="chooser">
      <h3>{own ? 'Start again' : 'Try an example: drag a part, and watch the rest rebalance'}</h3>
      <div class="projects">
        {(own ? [own] : examples).map((project) => {
          const { description, objects, objective } = project.problem;
          return (
            <button class="card" onClick={() => open(project)}>
              <b>{titleOf(project.problem)}</b>
              <span>{own ? 'As this page first showed it.' : description}</span>
              <small>
                {counted(objects.length, 'part')} · {describeObjective(objective)}
              </small>
            </button>
          );
        })}
      </div>
      <h3>Or open files of your own</h3>
      <div class="drop-zone">
        <p>
          Drop a problem anywhere on this page, with its table of parts and its result if it has
          them.
        </p>
        <button class="button" onClick={() => input.current?.click()}>
          Choose files
        </button>
        <input ref={input} type="file" multiple hidden onChange={openFiles} />
        <p class="quiet">All runs in this browser. Nothing is sent anywhere.</p>
      </div>
    </div>
  );
}
