import {
  ColorUtils,
  Document,
  WebIO,
  type Material,
  type Mesh,
  type Node,
} from '@gltf-transform/core';
import { radians, type Assembly, type Body } from '../model/assembly.js';
import { colouring, COLOURS } from '../model/colours.js';
import { meshOf } from '../model/mesh.js';
import { titleOf } from '../model/report.js';
import { plateOf, solidOf, wallOf, type Solid } from '../model/solid.js';
import type { ExportOptions } from './options.js';
import { metresPerUnit } from './units.js';

/** Keeps each mesh's volume within 1% of the solid's. */
const SEGMENTS = 48;
const SEE_THROUGH = 0.2;

/** Makes nodes in metres. Equal solids of one colour share a mesh. */
class Modeller {
  readonly document = new Document();
  private readonly buffer = this.document.createBuffer();
  private readonly materials = new Map<string, Material>();
  private readonly meshes = new Map<string, Mesh>();

  constructor(private readonly metres: number) {}

  group(name: string, children: Node[]): Node {
    return children.reduce((group, child) => group.addChild(child), this.document.createNode(name));
  }

  solid(name: string, solid: Solid, colour: string, opacity: number): Node {
    const key = JSON.stringify([solid, colour, opacity]);
    const mesh = this.meshes.get(key) ?? this.mesh(solid, this.material(colour, opacity));
    this.meshes.set(key, mesh);
    return this.document.createNode(name).setMesh(mesh);
  }

  body({ id, shape, at }: Body, colour: string, opacity: number): Node {
    const half = radians(at.angle) / 2;
    return this.solid(id, solidOf(shape), colour, opacity)
      .setTranslation([at.x * this.metres, at.y * this.metres, at.z * this.metres])
      .setRotation([0, 0, Math.sin(half), Math.cos(half)]);
  }

  private material(colour: string, opacity: number): Material {
    const [red, green, blue] = ColorUtils.hexToFactor(parseInt(colour.slice(1), 16), [0, 0, 0]);
    const material =
      this.materials.get(colour) ??
      this.document
        .createMaterial()
        .setBaseColorFactor([red, green, blue, opacity])
        .setMetallicFactor(0)
        .setRoughnessFactor(0.6)
        .setAlphaMode(opacity < 1 ? 'BLEND' : 'OPAQUE')
        .setDoubleSided(opacity < 1);
    this.materials.set(colour, material);
    return material;
  }

  private mesh(solid: Solid, material: Material): Mesh {
    const { document, buffer, metres } = this;
    const { positions, normals, indices } = meshOf(solid, SEGMENTS);
    const [position, normal] = [positions.map((length) => length * metres), normals].map((values) =>
      document.createAccessor('', buffer).setType('VEC3').setArray(new Float32Array(values)),
    );
    const primitive = document
      .createPrimitive()
      .setAttribute('POSITION', position)
      .setAttribute('NORMAL', normal)
      .setIndices(document.createAccessor('', buffer).setArray(new Uint16Array(indices)))
      .setMaterial(material);
    return document.createMesh().addPrimitive(primitive);
  }
}

function structureOf(model: Modeller, { container, bays, keepOuts }: Assembly): Node[] {
  const fixture = (name: string, solid: Solid): Node =>
    model.solid(name, solid, COLOURS.structure, SEE_THROUGH);
  const racks = bays.slice(1).map(({ floor }, k) => plateOf(container, bays[k].ceiling, floor));
  return [
    fixture('container', wallOf(container, 0, container.height)),
    ...racks.map((rack, k) => fixture(`rack ${k + 1}`, rack)),
    ...keepOuts.map((keepOut) => model.body(keepOut, COLOURS.keepOut, SEE_THROUGH)),
  ];
}

/** Binary glTF. Nodes keep the problem's axes, under a root that turns z into glTF's up, y. */
export function write(assembly: Assembly, options: ExportOptions): Promise<Uint8Array> {
  const { problem, parts } = assembly;
  const model = new Modeller(metresPerUnit(problem, options));
  const colourOf = colouring(parts, 'bay');
  const partNodes = parts.map((part) =>
    model
      .body(part, colourOf(part), 1)
      .setExtras({ mass: part.shape.mass, bay: part.at.bay, mount: part.at.mount }),
  );
  const root = model
    .group(titleOf(problem), [
      model.group('parts', partNodes),
      model.group('structure', structureOf(model, assembly)),
    ])
    .setRotation([-Math.SQRT1_2, 0, 0, Math.SQRT1_2]);
  const { document } = model;
  document.getRoot().setDefaultScene(document.createScene().addChild(root));
  return new WebIO().writeBinary(document);
}
