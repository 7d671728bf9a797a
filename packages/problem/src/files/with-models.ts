import { extentAlong, spacePoseOf, vec3, type AnyShape, type Vec3 } from '@mblp/geometry';
import { withMass } from '@mblp/mechanics';
import type { Envelope, PartModel } from '../cad/types.js';
import { InputError } from '../input-error.js';
import type { Problem } from '../problem.js';
import { idsOf, type CountedObject } from '../schema/counts.js';
import { listAt, valueAt, type Path } from '../schema/findings.js';
import { hasModel, modelFindings, MODEL_KEYS } from '../schema/models.js';
import { validateDraft, type Draft } from '../schema/validate.js';
import { quote } from '../suggest.js';
import { lengthInMetres } from '../units.js';
import type { Disk } from './disk.js';
import { formatOf, ModelFile, type Digested } from './model-file.js';

export interface ModelListeners {
  /** Hears of each object that has a `model`, and of each copy of a counted one. */
  onModel?: (id: string, model: PartModel) => void;
  /** Hears of each model that the cache lacks, before the work on it. `done` of `total` are read. */
  onModelProgress?: (progress: { model: string; done: number; total: number }) => void;
}

interface Context extends ModelListeners {
  disk: Disk;
  /** The path of a file that the problem names. */
  findFile(reference: string): string;
  warn(warning: string): void;
}

type Entry = Record<string, unknown>;

/** A model that is more than `most` or less than `least` of the container's size has a wrong unit. */
const PLAUSIBLE = { least: 1 / 500, most: 3 };

/** Splits `parts.step#Wheel`. Either half may hold a # of its own. */
function parseReference(model: string): { file: string; product?: string } {
  const [, file = model, product] = /^(.*?\.(?:ste?p|p21|stl))#(.+)$/is.exec(model) ?? [];
  return { file, product };
}

/** The problem's units in one of the file's. */
function scaleOf(path: string, product: string | undefined, unit: unknown): number {
  const refuse = (message: string): never => {
    throw new InputError([{ file: path, message }]);
  };
  const format =
    formatOf(path) ?? refuse('is no model: its name must end with .step, .stp or .stl');
  if (format === 'stl') return product === undefined ? 1 : refuse('an STL file has no products');
  const metres = typeof unit === 'string' ? lengthInMetres(unit) : undefined;
  if (metres) return 1e-3 / metres;
  const cause =
    unit === undefined ? 'the problem has no units' : `the unit ${quote(unit)} is not known`;
  return refuse(`cannot be scaled, since ${cause}; set units.length to one such as mm, m or in`);
}

/** The sides of the box around a shape. */
export function sidesOf(shape: AnyShape): Vec3 {
  const reach = (axis: string, sign: number): number =>
    extentAlong(shape, spacePoseOf({}), vec3.of({ [axis]: sign }));
  const [x, y, z] = ['x', 'y', 'z'].map((axis) => reach(axis, 1) + reach(axis, -1));
  return [x, y, z];
}

function scaleWarnings(shape: AnyShape, path: string, data: unknown): string[] {
  const given = (key: string): number => Number(valueAt(data, ['container', key])) || 0;
  const corners = listAt(valueAt(data, ['container']), 'vertices')
    .flat()
    .map(Number);
  const radius = corners.reduce((most, value) => Math.max(most, Math.abs(value)), given('radius'));
  const room = Math.max(2 * radius, ...['height', 'length', 'width'].map(given));
  const size = Math.max(...sidesOf(shape));
  if (!room || !(size < PLAUSIBLE.least * room || size > PLAUSIBLE.most * room)) return [];
  const [across, around] = [size, room].map((value) => Number(value.toPrecision(4)));
  const advice =
    formatOf(path) === 'stl'
      ? "an STL file has no units, and is read in the problem's"
      : 'check units.length, and the units that it was exported in';
  return [`is ${across} across and the container ${around}; ${advice}`];
}

/** The object with its envelope as a plain shape, and its mass properties in full. */
function plainObject(object: Entry, { shape, solid }: Digested, path: string): Entry {
  if (!solid && !(object.mass && object.centerOfMass && object.inertia)) {
    const message =
      'is an open mesh, or has triangles that face the wrong way, so it has no volume; close it, or give the part its mass, centerOfMass and inertia';
    throw new InputError([{ file: path, message }]);
  }
  const mass = object.mass ?? Number(object.density) * (solid?.mass ?? 0);
  const own = Object.entries(object).filter(([key]) => !MODEL_KEYS.includes(key));
  const uniform = solid && withMass(solid, mass as number);
  return { id: object.id, ...shape, ...uniform, ...Object.fromEntries(own) };
}

/** Reads the models of one problem. It keeps one file open, so ask for them file by file. */
class ModelReader {
  readonly warnings = new Set<string>();
  private open?: { path: string; file: Promise<ModelFile> };
  private readonly digests = new Map<string, Promise<Digested>>();
  private readonly models = new Map<string, PartModel>();

  constructor(
    private readonly disk: Disk,
    private readonly data: unknown,
  ) {}

  async read(
    object: Entry,
    path: string,
    onWork: (name: string) => void,
  ): Promise<{ plain: Entry; model: PartModel }> {
    const { product } = parseReference(object.model as string);
    const name = product === undefined ? path : `${path}#${product}`;
    const envelope = (object.envelope ?? 'hull') as Envelope;
    const scale = scaleOf(path, product, valueAt(this.data, ['units', 'length']));
    if (this.open?.path !== path) {
      await this.close();
      this.open = { path, file: ModelFile.read(this.disk, path, scale) };
    }
    const file = await this.open.file;
    const work =
      this.digests.get(envelope + name) ?? file.digested(product, envelope, () => onWork(name));
    this.digests.set(envelope + name, work);
    const digested = await work;
    const { shape, warnings, mesh, digest } = digested;
    for (const warning of [...warnings, ...scaleWarnings(shape, path, this.data)])
      this.warnings.add(`${name}: ${warning}`);
    const { bytes, hash } = file;
    const format = formatOf(path) as PartModel['format'];
    const key = file.cache.hashOf(hash + (product ?? ''));
    const model = this.models.get(name) ?? { path, product, format, key, digest, bytes, mesh };
    this.models.set(name, model);
    return { plain: plainObject(object, digested, path), model };
  }

  async close(): Promise<void> {
    await (await this.open?.file.catch(() => undefined))?.close();
  }
}

/** Validates a problem with a plain shape in the place of each `model`. All faults come at once. */
export async function withModels(draft: Draft, context: Context): Promise<Problem> {
  const { data, locate } = draft.source;
  const objects = [...listAt(data, 'objects')] as Entry[];
  const omissions = [...draft.omissions];
  const omit = (i: number, path: Path, message: string): void =>
    void omissions.push({ path: ['objects', i], fault: { ...locate(path), message } });
  const wanted = objects.flatMap((object, i) => {
    if (!hasModel(object)) return [];
    // A cell that could not be read has its own fault already.
    const unread = draft.omissions.find(({ path }) => path[0] === 'objects' && path[1] === i);
    if (unread) omissions.push({ ...unread, path: ['objects', i] });
    const findings = unread ? [] : modelFindings(data, i);
    for (const { path, message } of findings) omit(i, path, message);
    if (unread || findings.length > 0) return [];
    return { i, path: context.findFile(parseReference(object.model as string).file) };
  });
  wanted.sort((a, b) => (a.path === b.path ? 0 : a.path < b.path ? -1 : 1));

  const reader = new ModelReader(context.disk, data);
  const models = new Map<Entry, PartModel>();
  for (const [done, { i, path }] of wanted.entries()) {
    try {
      const { plain, model } = await reader.read(objects[i], path, (model) =>
        context.onModelProgress?.({ model, done, total: wanted.length }),
      );
      models.set((objects[i] = plain), model);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      omit(i, ['objects', i, 'model'], error.message);
    }
  }
  await reader.close();
  const source = { data: { ...(data as Entry), objects }, locate };
  const problem = validateDraft({ source, omissions });
  for (const warning of reader.warnings) context.warn(warning);
  for (const [object, model] of models)
    for (const id of idsOf(object as unknown as CountedObject)) context.onModel?.(id, model);
  return problem;
}
