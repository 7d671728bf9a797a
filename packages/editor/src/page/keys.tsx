import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Overlay } from './app.js';
import type { Session, Wish } from './session/session.js';
import { nudged, sentOn, stepFor, turned } from './wishes.js';

const ARROWS: Partial<Record<string, [right: number, up: number]>> = {
  arrowleft: [-1, 0],
  arrowright: [1, 0],
  arrowup: [0, 1],
  arrowdown: [0, -1],
};
const TURN = 15;

const KEYS = [
  ['N, Shift N', 'Choose the next part, or the one before'],
  ['← ↑ → ↓', 'Move it in its plan; with Shift, ten times as far'],
  ['R, Shift R', 'Turn it, one way or the other'],
  ['F, Shift F', 'Send it to its next face, or the one before'],
  ['P', 'Pin or unpin it'],
  ['O', 'Optimise, or stop'],
  ['Esc', 'Give up a move, stop a search, or clear the choice'],
  ['Ctrl Z, Ctrl Shift Z', 'Undo, and redo'],
  ['?', 'This list'],
];

export function KeyList(): JSX.Element {
  return (
    <table class="keys">
      <tbody>
        {KEYS.map(([keys, job]) => (
          <tr>
            <th scope="row">
              {keys.split(', ').map((key) => (
                <kbd>{key}</kbd>
              ))}
            </th>
            <td class="wrap">{job}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function wishFor(
  { state: { step, kept } }: Session,
  key: string,
  isShifted: boolean,
): Wish | undefined {
  const sign = isShifted ? -1 : 1;
  if (key === 'r') return turned(sign * TURN);
  if (key === 'f') return sentOn(sign);
  const arrow = ARROWS[key];
  if (!arrow || !step || !kept) return undefined;
  const length = stepFor(kept.layout.criteria.radius) * (isShifted ? 10 : 1);
  return nudged(step.problem, arrow[0] * length, arrow[1] * length);
}

function commandFor(session: Session, key: string, isShifted: boolean): (() => void) | undefined {
  const { phase, step, selected, draft } = session.state;
  const ids = step?.problem.objects.map(({ id }) => id) ?? [];
  const index = ids.findIndex((id) => id === selected);
  const commands: Partial<Record<string, () => void>> = {
    n: () => session.select(ids.at(isShifted ? Math.max(index, 0) - 1 : (index + 1) % ids.length)),
    p: () => selected !== undefined && session.togglePin(selected),
    o: () => (phase === 'searching' ? session.stop() : session.optimise()),
    escape() {
      if (phase === 'searching') session.stop();
      else if (draft) session.goBack();
      else session.select(undefined);
    },
  };
  return commands[key];
}

/** A key that moves a part is a drag for as long as it is held down. */
export function useKeys(session: Session, onOverlay: (overlay: Overlay) => void): void {
  useLayoutEffect(() => {
    const down = new Set<string>();
    const letGo = (): void => {
      if (down.size > 0) session.release();
      down.clear();
    };
    addEventListener('keydown', (event) => {
      const target = event.target as Element;
      const [key, { selected }] = [event.key.toLowerCase(), session.state];
      const isTyping = target.matches('input[type=search], [data-typed]');
      if (event.defaultPrevented || event.altKey || target.closest('dialog')) return;
      if (event.ctrlKey || event.metaKey) {
        if (isTyping || (key !== 'z' && key !== 'y')) return;
        event.preventDefault();
        return session.travel(key === 'y' || event.shiftKey ? 1 : -1);
      }
      if (target.matches('select, input:not([type=checkbox])')) return;
      const wish = wishFor(session, key, event.shiftKey);
      const command =
        key === '?' ? () => onOverlay('keys') : commandFor(session, key, event.shiftKey);
      if (wish && selected !== undefined) {
        down.add(event.code);
        session.move(selected, wish);
      } else if (!command) return;
      else if (!event.repeat || key === 'n') command();
      event.preventDefault();
    });
    addEventListener('keyup', ({ code }) =>
      down.size === 1 && down.has(code) ? letGo() : down.delete(code),
    );
    addEventListener('blur', letGo);
  }, []);
}
