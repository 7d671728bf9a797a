// Reads problems and results from any disk, and loads each parser only once a file needs it.
// For mblp's own packages: no promise covers these names.
import { decode, type Notify } from './files/decode.js';
import { nameOf, readBytes, type Disk } from './files/disk.js';
import type { ModelListeners } from './files/with-models.js';
import { InputError } from './input-error.js';
import type { Problem } from './problem.js';
import type { GivenLayout, Result } from './result.js';
import { isRecord, listAt, valueAt, type Source } from './schema/findings.js';
import { hasModel } from './schema/models.js';
import { draftOf, validateDraft, validateResult } from './schema/validate.js';
import type { TableFile } from './table/read-sheet.js';
import { parseJson } from './text/json.js';
import { isJson, textSource } from './text/source.js';

export type { Disk };

export interface ReadOptions extends ModelListeners {
  /** Hears of what was passed over or assumed, such as a table's extra columns. */
  onNotice?: (notice: string) => void;
  /** Hears of what a table may have lost or misstated. Absent: `onNotice` hears that too. */
  onWarning?: (warning: string) => void;
  /** Hears the path of each file that is read, a table's and a model's too. */
  onFile?: (path: string) => void;
}

const TABLE_NAME = /\.(csv|tsv|xls[xm]?)$/i;

const unheard: Notify = () => {};

async function readSource(
  disk: Disk,
  path: string,
  { onNotice = unheard, onFile }: ReadOptions,
): Promise<Source> {
  if (path !== '-') onFile?.(path);
  const file = nameOf(path);
  const text = decode(await readBytes(disk, path), file, onNotice);
  const parse = isJson(text, file) ? parseJson : (await import('./text/yaml.js')).parseYaml;
  return textSource(text, parse, file);
}

/** A path that the file `holder` gives. One typed on Windows works everywhere. */
function locate(disk: Disk, reference: string, holder: string): string {
  return disk.locate(reference.replaceAll('\\', '/'), holder);
}

/** Resolves `parts.csv` or `parts.xlsx#Deck A`. */
function locateTable(disk: Disk, reference: string, problemPath: string): TableFile {
  const [, file = reference, sheet] = /^(.*?\.xls[xm])#(.+)$/i.exec(reference) ?? [];
  return { disk, path: locate(disk, file, problemPath), sheet };
}

export async function readProblemFrom(
  disk: Disk,
  path: string,
  options: ReadOptions,
): Promise<Problem> {
  if (TABLE_NAME.test(path)) {
    const message = `is a table, not a problem; name it in a problem file, as in "objects: ${path.replace(/^.*[\\/]/s, '')}"`;
    throw new InputError([{ file: path, message }]);
  }
  const source = await readSource(disk, path, options);
  const reference = valueAt(source.data, ['objects']);
  const isTable = isRecord(reference)
    ? 'file' in reference || 'columns' in reference
    : typeof reference === 'string' && reference !== '';
  const { onNotice: notify = unheard, onWarning: warn = notify, onFile } = options;
  // A table's models lie beside the table.
  let holder = path;
  const findTable = (reference: string): TableFile => {
    const table = locateTable(disk, reference, path);
    onFile?.((holder = table.path));
    return table;
  };
  const draft = isTable
    ? await (await import('./table/with-table.js')).withTable(source, findTable, { notify, warn })
    : draftOf(source);
  if (!listAt(draft.source.data, 'objects').some(hasModel)) return validateDraft(draft);
  const findFile = (reference: string): string => {
    const shared = valueAt(source.data, ['defaults', 'model']);
    const isDefault = `${String(shared)}#`.startsWith(`${reference}#`);
    const file = locate(disk, reference, isDefault ? path : holder);
    onFile?.(file);
    return file;
  };
  const { withModels } = await import('./files/with-models.js');
  return withModels(draft, { ...options, disk, findFile, warn });
}

export async function readResultFrom(
  disk: Disk,
  path: string,
  options: ReadOptions,
): Promise<Result<GivenLayout>> {
  return validateResult(await readSource(disk, path, options));
}
