/** One thing that is wrong with an input, and where. */
export interface Fault {
  /** The cause, in words. */
  message: string;
  file?: string;
  /** The line of a text file, from 1. */
  line?: number;
  /** The place within the file: a path of keys, or a table's row and column. */
  place?: string;
  /** The id of the object at fault. */
  object?: string;
}

const FAULTS_IN_MESSAGE = 50;

function describeFault({ message, file, line, place, object }: Fault): string {
  const position = line === undefined ? file : file ? `${file}:${line}` : `line ${line}`;
  const owner = object === undefined ? undefined : `object "${object}"`;
  const subject = [owner, place].filter(Boolean).join(', ');
  // A control character from the input must not break the line or steer a terminal.
  const where = [position, subject].filter(Boolean).map((text) => `${text}: `);
  return (
    where.join('').replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1)) + message
  );
}

/** Bad input. The message has one line a fault, and is fit to show to a user as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly faults: readonly Fault[];

  constructor(faults: string | readonly (Fault | string)[]) {
    const all = [faults]
      .flat()
      .map((fault) => (typeof fault === 'string' ? { message: fault } : fault));
    const lines = all.slice(0, FAULTS_IN_MESSAGE).map(describeFault);
    if (all.length > lines.length) lines.push(`and ${all.length - lines.length} more faults`);
    super(lines.join('\n'));
    this.faults = all;
  }
}
