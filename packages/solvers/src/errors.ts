/** A fault in the choice or use of a backend. Its message is meant for the user. */
export class SolverError extends Error {
  override readonly name = 'SolverError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
