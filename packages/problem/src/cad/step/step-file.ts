import type { STEPControl_Reader, TopoDS_Shape } from 'replicad-opencascadejs';
import { isUtf8 } from '../../files/encodings.js';
import { InputError } from '../../input-error.js';
import { didYouMean, nearest, quote } from '../../suggest.js';
import { listed } from '../../wording.js';
import type { PartModel } from '../types.js';
import { damagedEntity, withNames } from './damage.js';
import { free, shapesIn } from './handles.js';
import type { CadKernel } from './kernel.js';
import { componentsOf, productsOf, type Product } from './products.js';

const NAMES_SHOWN = 40;
const SCRATCH_FILE = '/model.step';

/** The standard asks for ASCII, but CAD programs write names in UTF-8 or Latin-1 too. */
function textOf(bytes: Uint8Array): string {
  return new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'latin1').decode(bytes);
}

/** A STEP file, parsed once for all its products. */
export class StepFile {
  /** Without a unit of its own, it is read in millimetres. */
  readonly hasUnit: boolean;
  private readonly products: Product[];
  private readonly reader: STEPControl_Reader;

  constructor(
    readonly cad: CadKernel,
    bytes: Uint8Array,
    private readonly path: string,
  ) {
    const text = textOf(bytes);
    if (!text.includes('ISO-10303-21;')) this.refuse('is not a STEP file: it has no ISO-10303-21');
    if (!text.includes('END-ISO-10303-21')) this.refuse('is cut off: it has no END-ISO-10303-21');
    this.hasUnit = text.includes('LENGTH_UNIT');
    this.products = productsOf(text, path);
    const oc = cad.getOC();
    this.reader = new oc.STEPControl_Reader();
    // The unit is global, and an export may have changed it.
    oc.Interface_Static.SetCVal('xstep.cascade.unit', 'MM');
    oc.FS.writeFile(SCRATCH_FILE, withNames(text));
    const status = this.attempt(() => this.reader.ReadFile(SCRATCH_FILE));
    oc.FS.unlink(SCRATCH_FILE);
    if (status !== 'IFSelect_RetDone') this.refuse('is damaged: its text is not valid STEP');
    const model = this.reader.Model();
    const damaged = damagedEntity(text, model);
    model.delete();
    if (damaged)
      this.refuse(`is damaged: the entity ${damaged} is not valid STEP, or uses one that is not`);
    this.reader.SetSystemLengthUnit(1);
  }

  /** The components at the top, or with `deep` the single parts. */
  components(deep: boolean): { name: string; count: number }[] {
    return Array.from(componentsOf(this.products, deep), ([{ name }, count]) => ({ name, count }));
  }

  /** A compound of a product's solids and loose faces, or the file's: in its own axes, in mm. */
  solid(product?: string): TopoDS_Shape {
    const oc = this.cad.getOC();
    const { reader } = this;
    const label = product === undefined ? undefined : this.find(product).label;
    return this.attempt(() => {
      reader.ClearShapes();
      if (label === undefined) reader.TransferRoots();
      else reader.TransferOne(reader.Model().NextNumberForLabel(label, 0, true));
      const whole = reader.OneShape();
      const solids = shapesIn(oc, whole, 'TopAbs_SOLID');
      if (solids.length === 0) {
        const subject = product === undefined ? 'holds' : `the product ${quote(product)} holds`;
        this.refuse(`${subject} no solid; export it as a solid body, not as surfaces or curves`);
      }
      const members = [...solids, ...shapesIn(oc, whole, 'TopAbs_FACE', 'TopAbs_SOLID')];
      const [builder, compound] = [new oc.TopoDS_Builder(), new oc.TopoDS_Compound()];
      builder.MakeCompound(compound);
      for (const member of members) builder.Add(compound, member);
      free(builder, whole, ...members);
      return compound;
    });
  }

  /** Runs a call to the kernel, whose own exceptions hold no message. */
  attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof Error && error.name !== 'RuntimeError') throw error;
      return this.refuse('is damaged or too detailed: OpenCascade cannot build its geometry');
    }
  }

  refuse(message: string): never {
    throw new InputError([{ file: this.path, message }]);
  }

  /** Frees the kernel's copy of the file. The solids that it gave stay. */
  close(): void {
    this.reader.delete();
  }

  private find(wanted: string): Product {
    const product = this.products.find(({ name }) => name === wanted);
    if (product) return product;
    const names = this.products.map(({ name }) => name);
    const known = listed(names.map(quote), NAMES_SHOWN);
    const hint = didYouMean(nearest(wanted, names));
    return this.refuse(
      `has no product ${quote(wanted)}${hint ? `${hint} It` : '; it'} has ${known || 'none'}`,
    );
  }
}

const opened = new WeakMap<Uint8Array, StepFile>();

/** As `StepFile.solid`. A file is parsed once for all the models that share its bytes. */
export function solidOfModel(
  cad: CadKernel,
  { bytes, path, product }: Pick<PartModel, 'bytes' | 'path' | 'product'>,
): TopoDS_Shape {
  const file = opened.get(bytes) ?? new StepFile(cad, bytes, path);
  opened.set(bytes, file);
  return file.solid(product);
}
