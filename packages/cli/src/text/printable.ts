/** Spells out control characters, so that an id or a name cannot steer the terminal. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
