/** Exit statuses. A signal that ends a search gives 128 plus its number instead. */
export const EXIT = { success: 0, noLayout: 1, badInput: 2, fault: 3 } as const;

/** A request that cannot be met as it stands. The message tells the user what to change. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
