import { basename, dirname, relative, sep } from 'node:path';
import type { Vec3 } from '@mblp/geometry';
import { InputError, type Fault } from '../input-error.js';
import { LIST_LIMITS, overLimit } from '../limits.js';
import { idsOf } from '../schema/counts.js';
import { formatOf, ModelFile } from './model-file.js';
import { NODE_DISK } from './node-disk.js';
import { sidesOf, type ModelListeners } from './with-models.js';

export interface ImportOptions extends Pick<ModelListeners, 'onModelProgress'> {
  /** Where the problem will be saved. Its paths are relative to that. Default: the current folder. */
  out?: string;
  /** Goes down to single parts, where the default stops at the top-level components. */
  parts?: boolean;
  /** Hears of each component that is left out. */
  onWarning?: (warning: string) => void;
}

interface Component {
  id: string;
  model: string;
  count: number;
  volume: number;
  /** The sides of the box around its envelope. */
  size: Vec3;
}

/** In mm, between parts and to the walls. */
const CLEARANCE = 2;

/** Up to two significant digits. */
function roundedUp(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.ceil(value / step) * step).toPrecision(2));
}

/** A square floor that takes the parts' boxes in rows, the deepest first, with a tenth to spare. */
function containerFor(components: Component[]): string {
  const boxes = components
    .flatMap(({ size, count }) => Array<Vec3>(count).fill(size))
    .map(([x, y, z]) => [Math.max(x, y), Math.min(x, y), z].map((side) => side + 2 * CLEARANCE))
    .sort((a, b) => b[1] - a[1]);
  const depthAt = (side: number): number => {
    let [depth, left] = [0, 0];
    for (const [length, width] of boxes) {
      if (length > left) [depth, left] = [depth + width, side];
      left -= length;
    }
    return depth;
  };
  let side = Math.max(...boxes.map(([length]) => length));
  while (depthAt(side) > side) side *= 1.05;
  const [width, height] = [side, Math.max(...boxes.map(([, , z]) => z))].map((least) =>
    roundedUp(1.1 * least),
  );
  return `{ shape: box, length: ${width}, width: ${width}, height: ${height} }`;
}

/** A name as YAML reads it back, on one line. */
function scalar(text: string): string {
  return /^[A-Za-z][\w./#-]*$/.test(text) && !/^(true|false|null)$/i.test(text)
    ? text
    : JSON.stringify(text);
}

function problemText(name: string, components: Component[]): string {
  const objects = components.flatMap(({ id, model, count, volume }) => [
    `  - id: ${scalar(id)}`,
    `    model: ${scalar(model)}`,
    `    count: ${count}`,
    `    mass: # TO FILL IN, for one part. Its volume is ${Number(volume.toPrecision(6))} mm³.`,
  ]);
  return `# Fill in each mass, or put a density in its place: aluminium has 2.7e-6 kg/mm³.
name: ${scalar(name)}
units: { length: mm, mass: kg }

# The parts fit side by side on this floor. Put your own housing here.
container: ${containerFor(components)}
clearance: ${CLEARANCE}

# What stands for each model in the layout: box, cylinder, hull or pieces.
defaults: { envelope: hull }

objects:
${objects.join('\n')}

# Bring the centre of mass onto the axis.
objective: imbalance
`;
}

/** An id that no other part has, nor any copy of one. */
function freeId(name: string, count: number, taken: Set<string>): string {
  let id = name;
  while (idsOf({ id, count }).some((copy) => taken.has(copy))) id += '_';
  for (const copy of idsOf({ id, count })) taken.add(copy);
  return id;
}

export async function importAssembly(path: string, options: ImportOptions): Promise<string> {
  const { out = '', parts = false, onModelProgress, onWarning } = options;
  if (formatOf(path) !== 'step')
    throw new InputError([
      { file: path, message: 'is not STEP: its name must end with .step or .stp' },
    ]);
  const file = await ModelFile.read(NODE_DISK, path, 1);
  const name = basename(path).replace(/\.\w+$/, '');
  const reference = relative(dirname(out), path).replaceAll(sep, '/');
  const components: Component[] = [];
  const faults: Fault[] = [];
  const taken = new Set<string>();
  try {
    const step = await file.stepFile();
    const listed = step.components(parts);
    if (listed.reduce((sum, { count }) => sum + count, 0) > LIST_LIMITS.objects)
      step.refuse(overLimit('objects'));
    for (const [done, { name: product, count }] of listed.entries()) {
      const model = `${reference}#${product}`;
      try {
        const { shape, solid } = await file.digested(product, 'hull', () =>
          onModelProgress?.({ model, done, total: listed.length }),
        );
        const id = freeId(product, count, taken);
        components.push({ id, model, count, volume: solid?.mass ?? 0, size: sidesOf(shape) });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push(...error.faults);
      }
    }
    if (listed.length === 0) step.refuse('holds no solid: it has no product with a shape');
  } finally {
    await file.close();
  }
  if (components.length === 0) throw new InputError(faults);
  for (const { message } of faults) onWarning?.(`${path}: left out: ${message}`);
  return problemText(name, components);
}
