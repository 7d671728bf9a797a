import { group } from 'd3-array';
import {
  BackSide,
  CustomBlending,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineLoop,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  OneFactor,
  OneMinusSrcAlphaFactor,
  Plane,
  Vector3,
  type Side,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import type { Assembly, Body } from '../model/assembly.js';
import { COLOURS, OBSTACLE_COLOURS } from '../model/colours.js';
import { plateOf, sectionOf, wallOf, widestRadius } from '../model/container.js';
import { polygonOf } from '../model/footprint.js';
import { isVast } from '../model/frames.js';
import { meshOf } from '../model/mesh.js';
import type { Solid } from '../model/solid.js';
import { isShown, type Layers, type Overlay } from '../page/layers.js';
import { bodyGeometries, geometriesOf, geometryOfPoints } from './geometry.js';
import { glowOf, PartsMesh } from './parts-mesh.js';

const SEGMENTS = 96;
const OPACITY = {
  wall: 0.08,
  plate: 0.11,
  panel: 0.16,
  'keep-out': 0.14,
  zone: 0.14,
  envelope: 0.2,
};

/** Of the container's height: keeps a keep-out's flush ends from flickering at the cut. */
const CUT_MARGIN = 1e-4;

const OVER = { blendSrcAlpha: OneFactor, blendDstAlpha: OneMinusSrcAlphaFactor };
const SEE_THROUGH = { transparent: true, depthWrite: false };

function rim(assembly: Assembly, z: number): LineLoop {
  const points = polygonOf(sectionOf(assembly.container, z)).flatMap((point) => [...point, z]);
  return new LineLoop(
    geometryOfPoints(points),
    new LineBasicMaterial({ color: COLOURS.structure }),
  );
}

/** All but a panel is painted first, so that it tints no part. */
function obstacleModel(kind: Overlay, bodies: Body[], clippingPlanes: Plane[], side: Side): Group {
  const pieces = bodies.map((body) => bodyGeometries(body, SEGMENTS / 2));
  const color = OBSTACLE_COLOURS[kind];
  const look = { color, clippingPlanes, opacity: OPACITY[kind], depthWrite: false, side };
  // A material that blends without being `transparent` is drawn with the opaque ones, in order.
  const order = kind === 'panel' ? SEE_THROUGH : { blending: CustomBlending, ...OVER };
  const tint = new Mesh(
    mergeGeometries(pieces.map(({ surface }) => surface)),
    new MeshLambertMaterial({ ...look, ...order }),
  );
  tint.renderOrder = kind === 'panel' ? 0 : -1;
  const lines = new LineSegments(
    mergeGeometries(pieces.map(({ edges }) => edges)),
    new LineBasicMaterial({ color, clippingPlanes, transparent: true, opacity: 0.7 }),
  );
  return new Group().add(tint, lines);
}

/** One bay with its parts, zones and panels, its slice of the wall and keep-outs, and half racks. */
export class BayModel extends Group {
  readonly parts: PartsMesh | undefined;
  readonly top: number;
  private readonly bottom: number;
  private readonly obstacles = new Map<Group, Overlay>();
  private readonly cuts = [new Plane(new Vector3(0, 0, 1)), new Plane(new Vector3(0, 0, -1))];
  /** The container's base and top, as this bay carries them. */
  private readonly ends = this.cuts.map((cut) => cut.clone());

  constructor(
    private readonly assembly: Assembly,
    index: number,
    segments: number,
    previous?: PartsMesh,
  ) {
    super();
    const { bays } = assembly;
    const { floor, ceiling } = bays[index];
    this.bottom = index > 0 ? (bays[index - 1].ceiling + floor) / 2 : floor;
    this.top = index + 1 < bays.length ? (ceiling + bays[index + 1].floor) / 2 : ceiling;
    this.addShell(floor, ceiling);
    this.addObstacles(index + 1);
    const parts = assembly.parts.filter(({ at }) => at.bay === index + 1);
    const offenders = parts.filter(({ offending }) => offending);
    if (previous?.follow(parts)) this.parts = previous;
    else if (parts.length > 0) this.parts = new PartsMesh(parts, segments);
    if (this.parts) this.add(this.parts);
    this.addEnvelopes(parts);
    if (offenders.length > 0) this.add(glowOf(offenders, COLOURS.offending, segments));
  }

  lift(height: number): void {
    const margin = CUT_MARGIN * this.assembly.container.height;
    this.position.z = height;
    this.cuts[0].constant = margin - (this.bottom + height);
    this.cuts[1].constant = margin + (this.top + height);
    this.ends[0].constant = margin - height;
    this.ends[1].constant = margin + this.assembly.container.height + height;
  }

  showObstacles(layers: Layers): void {
    for (const [model, kind] of this.obstacles) model.visible = isShown(layers, kind);
  }

  private addEnvelopes(parts: Body[]): void {
    const shapes = parts.filter(({ mesh }) => mesh).map((part) => ({ ...part, mesh: undefined }));
    if (shapes.length === 0) return;
    const model = obstacleModel('envelope', shapes, [], BackSide);
    this.obstacles.set(model, 'envelope');
    this.add(model);
  }

  private addShell(floor: number, ceiling: number): void {
    const { container } = this.assembly;
    const addGlass = (solid: Solid, opacity: number): void => {
      const { surface, edges } = geometriesOf(meshOf(solid, SEGMENTS));
      const look = { color: COLOURS.structure, opacity, side: DoubleSide, ...SEE_THROUGH };
      this.add(new Mesh(surface, new MeshLambertMaterial(look)));
      if ('meridian' in solid) return;
      this.add(new LineSegments(edges, new LineBasicMaterial({ color: COLOURS.structure })));
    };
    addGlass(wallOf(container, floor, ceiling), OPACITY.wall);
    addGlass(plateOf(container, this.bottom, floor), OPACITY.plate);
    if (this.top < container.height) addGlass(plateOf(container, ceiling, this.top), OPACITY.plate);
    for (const z of new Set([this.bottom, floor, ceiling, this.top])) {
      this.add(rim(this.assembly, z));
    }
  }

  /** Keep-outs are cut between the bays. A vast one, or a vast zone, is also cut around the container. */
  private addObstacles(bay: number): void {
    const { assembly } = this;
    const between = this.cuts.filter((_, k) => bay !== [1, assembly.bays.length][k]);
    const reach = widestRadius(assembly.container);
    const around = [1, -1]
      .flatMap((sign) => [new Vector3(sign, 0, 0), new Vector3(0, sign, 0)])
      .map((normal) => new Plane(normal, reach));
    const here = assembly.obstacles.filter((obstacle) => (obstacle.bay ?? bay) === bay);
    for (const [kind, byVastness] of group(
      here,
      (body) => body.kind,
      (body) => isVast(assembly, body),
    )) {
      for (const [vast, bodies] of byVastness) {
        const [near, far] = kind === 'keep-out' ? [between, this.cuts] : [[], this.ends];
        const model = vast
          ? obstacleModel(kind, bodies, [...far, ...around], DoubleSide)
          : obstacleModel(kind, bodies, near, BackSide);
        this.obstacles.set(model, kind);
        this.add(model);
      }
    }
  }
}
