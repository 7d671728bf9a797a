import {
  BufferAttribute,
  Color,
  DoubleSide,
  FrontSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  MeshPhongMaterial,
  Vector3,
  type BufferGeometry,
  type Matrix4,
  type Raycaster,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import type { Part } from '../model/assembly.js';
import { COLOURS, type Colouring } from '../model/colours.js';
import { bodyGeometries, matrixOf, type Geometries } from './geometry.js';

const vertex = new Vector3();

/** Writes a geometry's vertices, moved, into a larger one from a place on. Returns where they end. */
function copyMoved(from: BufferGeometry, to: BufferGeometry, start: number, by: Matrix4): number {
  for (const [name, source] of Object.entries(from.attributes)) {
    const target = to.getAttribute(name);
    for (let k = 0; k < source.count; k++) {
      vertex.fromBufferAttribute(source, k);
      if (name === 'normal') vertex.transformDirection(by);
      else vertex.applyMatrix4(by);
      target.setXYZ(start + k, vertex.x, vertex.y, vertex.z);
    }
    target.needsUpdate = true;
  }
  return start + from.getAttribute('position').count;
}

/** Parts as one mesh and one set of lines, so that any number of them takes two draw calls. */
export class PartsMesh extends Group {
  private readonly mesh: Mesh;
  private readonly lines: LineSegments;
  private readonly colours: BufferAttribute;
  /** Each part as it was first placed, and the way back from there to its own axes. */
  private readonly pieces: (Geometries & { toOwn: Matrix4 })[];
  /** Where each part's vertices end. */
  private readonly ends: number[];

  constructor(
    private parts: Part[],
    segments: number,
  ) {
    super();
    const pieces = (this.pieces = parts.map((part) => ({
      ...bodyGeometries(part, segments),
      toOwn: matrixOf(part.pose).invert(),
    })));
    let vertices = 0;
    this.ends = pieces.map(({ surface }) => (vertices += surface.getAttribute('position').count));
    this.colours = new BufferAttribute(new Float32Array(3 * vertices), 3);
    this.mesh = new Mesh(
      mergeGeometries(pieces.map(({ surface }) => surface)).setAttribute('color', this.colours),
      new MeshPhongMaterial({
        vertexColors: true,
        // A model's mesh may be open.
        side: parts.some(({ mesh }) => mesh) ? DoubleSide : FrontSide,
        shininess: 40,
        // Pushes the faces back, so that their edges show.
        polygonOffset: true,
        polygonOffsetFactor: 1,
        polygonOffsetUnits: 1,
      }),
    );
    this.lines = new LineSegments(
      mergeGeometries(pieces.map(({ edges }) => edges)),
      new LineBasicMaterial({ color: COLOURS.ink, transparent: true, opacity: 0.5 }),
    );
    this.add(this.mesh, this.lines);
  }

  /** Moves to the poses of these parts, which is far quicker than a new mesh. False if they are others. */
  follow(parts: Part[]): boolean {
    const isSame = ({ id }: Part, k: number): boolean => id === this.parts[k].id;
    if (parts.length !== this.parts.length || !parts.every(isSame)) return false;
    this.parts = parts;
    let [inMesh, inLines] = [0, 0];
    this.pieces.forEach(({ surface, edges, toOwn }, k) => {
      const move = matrixOf(parts[k].pose).multiply(toOwn);
      inMesh = copyMoved(surface, this.mesh.geometry, inMesh, move);
      inLines = copyMoved(edges, this.lines.geometry, inLines, move);
    });
    for (const { geometry } of [this.mesh, this.lines]) geometry.boundingSphere = null;
    return true;
  }

  paint(colourOf: Colouring): void {
    const colour = new Color();
    let next = 0;
    this.parts.forEach((part, index) => {
      const { r, g, b } = colour.set(colourOf(part));
      for (; next < this.ends[index]; next++) this.colours.setXYZ(next, r, g, b);
    });
    this.colours.needsUpdate = true;
  }

  /** The first part along a ray. */
  pick(ray: Raycaster): { part: Part; distance: number } | undefined {
    const { face, distance = Infinity } = ray.intersectObject(this.mesh).at(0) ?? {};
    return face
      ? { part: this.parts[this.ends.findIndex((end) => end > face.a)], distance }
      : undefined;
  }
}

/** A tint in the shape of some parts, which shows through whatever stands before them. */
export function glowOf(parts: Part[], colour: string, segments: number): Mesh {
  const surfaces = parts.map((part) => bodyGeometries(part, segments).surface);
  const glow = new Mesh(
    mergeGeometries(surfaces),
    new MeshBasicMaterial({ color: colour, transparent: true, opacity: 0.45, depthTest: false }),
  );
  glow.renderOrder = 1;
  return glow;
}
