import { MissingDependencyError } from './missing-dependency-error.js';

export type CadKernel = typeof import('replicad');

const INSTALL_COMMAND = 'npm install replicad@1 replicad-opencascadejs@1';

let loading: Promise<CadKernel> | undefined;

function explainAbsence(cause: unknown): never {
  const absent = cause instanceof Error && 'code' in cause && cause.code === 'ERR_MODULE_NOT_FOUND';
  throw absent ? new MissingDependencyError('STEP export', INSTALL_COMMAND, { cause }) : cause;
}

async function start(): Promise<CadKernel> {
  // A `catch` on the import itself also tells bundlers that the package is optional.
  const replicad = await import('replicad').catch(explainAbsence);
  const openCascade = await import('replicad-opencascadejs').catch(explainAbsence);
  const ignore = (): void => undefined;
  replicad.setOC(await openCascade.default({ print: ignore, printErr: ignore }));
  return replicad;
}

/** replicad on OpenCascade, started once, and silent. */
export function loadCadKernel(): Promise<CadKernel> {
  loading ??= start();
  return loading;
}
