import { describeMargin } from '@mblp/problem/core';
import type { JSX } from 'preact';
import { capitalised, type Assembly } from '#views';
import type { Session } from '../session/session.js';

const FAULTS_LISTED = 4;

export function MessageCard({ session }: { session: Session }): JSX.Element | null {
  const { message } = session.state;
  if (!message) return null;
  return (
    <section id="message" class={`card notice ${message.tone}`} role="alert">
      <header>
        <h2>{message.title}</h2>
        <button class="close" aria-label="Close the message" onClick={() => session.dismiss()}>
          ×
        </button>
      </header>
      <ul tabindex={0}>
        {message.lines.map((line) => (
          <li>{line}</li>
        ))}
      </ul>
    </section>
  );
}

/** What stands in the way of a layout that failed its check. Limits on the whole go first. */
export function FaultsCard(props: { session: Session; assembly: Assembly }): JSX.Element | null {
  const { phase } = props.session.state;
  const { broken, problem } = props.assembly;
  if (broken.length === 0 || (phase !== 'blocked' && phase !== 'kept')) return null;
  const faults = broken.toSorted(
    (a, b) => Math.sign(a.objects.length) - Math.sign(b.objects.length),
  );
  return (
    <section id="faults" class="card notice bad">
      <header>
        <h2>What stands in the way</h2>
      </header>
      <ul tabindex={0}>
        {faults.slice(0, FAULTS_LISTED).map((fault) => (
          <li>{capitalised(describeMargin(fault, problem))}.</li>
        ))}
        {faults.length > FAULTS_LISTED && <li>And {faults.length - FAULTS_LISTED} more.</li>}
      </ul>
    </section>
  );
}
