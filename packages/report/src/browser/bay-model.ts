import { radiusAt } from '@mblp/geometry';
import {
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineLoop,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  Plane,
  Vector3,
  type BufferGeometry,
} from 'three';
import type { Assembly } from '../model/assembly.js';
import { COLOURS } from '../model/colours.js';
import { plateOf, solidOf, wallOf, type Solid } from '../model/solid.js';
import { geometriesOf, geometryOfPoints } from './geometry.js';
import { glowOf, PartsMesh } from './parts-mesh.js';

const SEGMENTS = 96;
const OPACITY = { wall: 0.08, plate: 0.11, keepOut: 0.3 };

/** Of the container's height: keeps a keep-out's flush ends from flickering at the cut. */
const CUT_MARGIN = 1e-4;

function glass(
  surface: BufferGeometry,
  color: string,
  opacity: number,
  clippingPlanes: Plane[] = [],
): Mesh {
  const look = { color, opacity, clippingPlanes, transparent: true, depthWrite: false };
  return new Mesh(surface, new MeshLambertMaterial({ ...look, side: DoubleSide }));
}

function rim(radius: number, z: number): LineLoop {
  const points = Array.from({ length: SEGMENTS }, (_, k) => {
    const angle = (2 * Math.PI * k) / SEGMENTS;
    return [radius * Math.cos(angle), radius * Math.sin(angle), z];
  });
  return new LineLoop(
    geometryOfPoints(points.flat()),
    new LineBasicMaterial({ color: COLOURS.structure }),
  );
}

/** One bay with its parts, its slice of the wall and keep-outs, and half of each rack beside it. */
export class BayModel extends Group {
  readonly parts: PartsMesh | undefined;
  readonly top: number;
  private readonly bottom: number;
  private readonly cuts = [new Plane(new Vector3(0, 0, 1)), new Plane(new Vector3(0, 0, -1))];

  constructor(
    private readonly assembly: Assembly,
    index: number,
    segments: number,
  ) {
    super();
    const { bays } = assembly;
    const { floor, ceiling } = bays[index];
    this.bottom = index > 0 ? (bays[index - 1].ceiling + floor) / 2 : floor;
    this.top = index + 1 < bays.length ? (ceiling + bays[index + 1].floor) / 2 : ceiling;
    this.addShell(floor, ceiling);
    this.addKeepOuts();
    const parts = assembly.parts.filter(({ at }) => at.bay === index + 1);
    const offenders = parts.filter(({ offending }) => offending);
    this.parts = parts.length > 0 ? new PartsMesh(parts, segments) : undefined;
    if (this.parts) this.add(this.parts);
    if (offenders.length > 0) this.add(glowOf(offenders, COLOURS.offending, segments));
  }

  lift(height: number): void {
    const margin = CUT_MARGIN * this.assembly.container.height;
    this.position.z = height;
    this.cuts[0].constant = margin - (this.bottom + height);
    this.cuts[1].constant = margin + (this.top + height);
  }

  private addShell(floor: number, ceiling: number): void {
    const { container } = this.assembly;
    const addGlass = (solid: Solid, opacity: number): void => {
      this.add(glass(geometriesOf(solid, SEGMENTS).surface, COLOURS.structure, opacity));
    };
    addGlass(wallOf(container, floor, ceiling), OPACITY.wall);
    addGlass(plateOf(container, this.bottom, floor), OPACITY.plate);
    if (this.top < container.height) addGlass(plateOf(container, ceiling, this.top), OPACITY.plate);
    for (const z of new Set([this.bottom, floor, ceiling, this.top])) {
      this.add(rim(radiusAt(container, z), z));
    }
  }

  private addKeepOuts(): void {
    for (const { shape, at } of this.assembly.keepOuts) {
      const { surface, edges } = geometriesOf(solidOf(shape), SEGMENTS / 2, at);
      const ink = new LineBasicMaterial({ color: COLOURS.keepOut, clippingPlanes: this.cuts });
      this.add(
        glass(surface, COLOURS.keepOut, OPACITY.keepOut, this.cuts),
        new LineSegments(edges, ink),
      );
    }
  }
}
