/** An optional package is needed and is not installed. The message ends with the command. */
export class MissingDependencyError extends Error {
  override readonly name = 'MissingDependencyError';

  constructor(
    purpose: string,
    readonly installCommand: string,
    options?: ErrorOptions,
  ) {
    super(`${purpose} needs optional packages. Install them with: ${installCommand}`, options);
  }
}
