import type { AnyShape } from '@mblp/geometry';
import type { MassProperties } from '@mblp/mechanics';
import { loadCadKernel } from '../cad/step/kernel.js';
import { StepFile } from '../cad/step/step-file.js';
import type { Envelope, PartModel, Surface } from '../cad/types.js';
import { InputError } from '../input-error.js';
import { MAX_MODEL_BYTES, MODEL_LIMIT } from '../limits.js';
import { asUtf8 } from './decode.js';
import { readBytes, type Cache, type Disk } from './disk.js';

/** Raise it with any change to what a model gives, so that no cache holds the old answer. */
const METHOD = 3;

/** What a problem needs of a model, in its own unit. */
export interface Digested extends Pick<PartModel, 'mesh' | 'digest'> {
  shape: AnyShape;
  /** At a density of 1. Absent for an open mesh. */
  solid?: MassProperties;
  warnings: string[];
}

export function formatOf(path: string): PartModel['format'] | undefined {
  return /\.stl$/i.test(path) ? 'stl' : /\.(ste?p|p21)$/i.test(path) ? 'step' : undefined;
}

/** A STEP or STL file. It is parsed at most once, and only for what the cache lacks. */
export class ModelFile {
  private step?: Promise<StepFile>;
  private readonly surfaces = new Map<string | undefined, Surface>();

  private constructor(
    readonly path: string,
    readonly bytes: Uint8Array,
    readonly hash: string,
    /** The problem's units in a millimetre; 1 for STL. */
    private readonly scale: number,
    readonly cache: Cache,
  ) {}

  static async read(disk: Disk, path: string, scale: number): Promise<ModelFile> {
    const bytes = asUtf8(await readBytes(disk, path, MAX_MODEL_BYTES, MODEL_LIMIT));
    const cache = await disk.openCache();
    return new ModelFile(path, bytes, cache.hashOf(bytes), scale, cache);
  }

  /** `onWork` is called if the cache lacks it. */
  digested(product: string | undefined, envelope: Envelope, onWork: () => void): Promise<Digested> {
    const inputs = [METHOD, this.hash, formatOf(this.path), product, this.scale, envelope];
    return this.cache.cached(inputs, () => {
      onWork();
      return this.digest(product, envelope);
    });
  }

  stepFile(): Promise<StepFile> {
    this.step ??= loadCadKernel(`${this.path}: reading STEP`).then(
      (cad) => new StepFile(cad, this.bytes, this.path),
    );
    return this.step;
  }

  async close(): Promise<void> {
    (await this.step?.catch(() => undefined))?.close();
  }

  private async surfaceOf(product: string | undefined): Promise<Surface> {
    if (formatOf(this.path) === 'stl')
      return (await import('../cad/stl.js')).stlSurface(this.bytes, this.path);
    const { stepSurface } = await import('../cad/step/surface.js');
    return stepSurface(await this.stepFile(), product, this.scale);
  }

  private async digest(product: string | undefined, envelope: Envelope): Promise<Digested> {
    const surface = this.surfaces.get(product) ?? (await this.surfaceOf(product));
    this.surfaces.set(product, surface);
    const { vertices, indices, solid, isClosed } = surface;
    const shape = (await import('../cad/envelope/envelope.js')).envelopeOf(surface, envelope);
    if (!shape) throw new InputError([{ file: this.path, message: 'holds no solid: it is flat' }]);
    const warnings = [];
    if ((await this.step)?.hasUnit === false)
      warnings.push('states no unit of length, so it is read in millimetres');
    if (solid && !isClosed)
      warnings.push('has faces that belong to no solid; the envelope holds them, with no mass');
    if (!isClosed && envelope === 'pieces')
      warnings.push('is not closed, so it is not cut into pieces, and its hull stands for it');
    const positions = new Float32Array(3 * vertices.length);
    vertices.forEach((vertex, k) => positions.set(vertex, 3 * k));
    const mesh = { positions, indices: Uint32Array.from(indices) };
    return {
      shape,
      solid: solid && withoutNoise(solid),
      warnings,
      mesh,
      digest: geometryDigest(surface, this.cache),
    };
  }
}

/** A symmetric part has its centre at 0 and no products of inertia, not the rounding of a sum. */
function withoutNoise({ mass, centerOfMass, inertia }: MassProperties): MassProperties {
  const trace = inertia.xx + inertia.yy + inertia.zz;
  const cleaned = <T extends object>(values: T, size: number): T =>
    Object.fromEntries(
      Object.entries(values).map(([key, value]) => [
        key,
        Math.abs(value) < 1e-11 * size ? 0 : value,
      ]),
    ) as T;
  return {
    mass,
    centerOfMass: cleaned(centerOfMass, Math.sqrt(trace / mass)),
    inertia: cleaned(inertia, trace),
  };
}

/** Of figures that any change of form moves, rounded far above what another machine would. */
function geometryDigest({ solid, vertices }: Surface, { hashOf }: Cache): string {
  if (!solid) return hashOf(vertices.join()).slice(0, 8);
  const { mass, centerOfMass, inertia } = solid;
  const size = Math.cbrt(mass);
  const trace = inertia.xx + inertia.yy + inertia.zz;
  const shares = [
    Math.log(mass),
    Math.log(trace),
    ...Object.values(centerOfMass).map((value) => value / size),
    ...Object.values(inertia).map((value) => value / trace),
  ];
  return hashOf(shares.map((share) => Math.round(share * 2 ** 22)).join()).slice(0, 8);
}
