import { profileSupport, vec3, withRadius } from '@mblp/geometry';
import { wallLimit } from '@mblp/phi';
import { isPinned, wallClearanceOf, type Seat } from '../../model/index.js';
import { BodySet } from '../body-set.js';
import { wallEnergy } from '../energy/wall.js';
import { RADIUS, ROOM } from '../figures.js';
import type { Scene } from '../scene.js';
import { HALF, LOCAL_WIDTH, MIDDLE, REACH } from './fixtures.js';
import type { Rig } from './rig.js';

/**
 * The places in a line, which is a bound as a fixture's frame sees it: each vertex of its figure needs
 * normal·vertex ≥ level + perRadius·radius. Without a figure, the pivot needs that for the solid to be
 * surely clear.
 */
const NORMAL_X = 0;
const NORMAL_Y = 1;
const LEVEL = 2;
const PER_RADIUS = 3;
const LINE = 4;

/** Σ excess² of the parts beyond the round wall, the flat walls and the edges of their faces. */
export class Enclosure {
  /** Each part's energy at the last evaluation. */
  readonly energies: Float64Array;
  padding = 0;
  /** What the room adds to the gaps that it counts. */
  widening = 0;
  private readonly lines: Float64Array;
  private readonly stride: number;
  /** The seat for which a fixture's lines were made, and the radius for which its wall limit was. */
  private readonly seats: (Seat | undefined)[];
  private readonly radii: Float64Array;
  private readonly limited: BodySet;
  private readonly limitEnergies: Float64Array;
  private readonly clearance: Float64Array;
  private readonly widens: Uint8Array;
  private readonly plane = new Float64Array(4);

  constructor(
    private readonly scene: Scene,
    private readonly rig: Rig,
    private readonly isWidened: boolean,
  ) {
    const { count, seats, model } = scene.flat;
    const { fixtures } = rig;
    this.energies = new Float64Array(count);
    this.stride = LINE * seats.reduce((most, { bounds }) => Math.max(most, bounds.length), 0);
    this.lines = new Float64Array(this.stride * fixtures.count);
    this.seats = fixtures.pieces.map(() => undefined);
    this.radii = new Float64Array(fixtures.count);
    this.limited = new BodySet(fixtures.count);
    this.limitEnergies = new Float64Array(fixtures.count);
    this.clearance = Float64Array.from(model.parts, (part) => wallClearanceOf(model, part));
    this.widens = Uint8Array.from(model.parts, (part) => Number(isWidened && !isPinned(part)));
  }

  evaluate(walled: BodySet): number {
    const { scene, limited, energies } = this;
    const { first, endOfSolids, isPlanar, body: bodyOf } = this.rig.fixtures;
    const { hasRoundWall } = scene.flat.model;
    let total = 0;
    limited.clear();
    for (let k = 0; k < walled.count; k++) {
      const body = walled.list[k];
      const seat = scene.seatOf(body);
      energies[body] = 0;
      for (let i = first[scene.lie[body]], end = endOfSolids[i]; i < end; i++) {
        if (this.seats[i] !== seat || this.radii[i] !== scene.wallRadius) this.prepare(i, seat);
        if (seat.bounds.length > 0) this.addBounds(body, i, seat);
        if (!hasRoundWall) continue;
        if (isPlanar[i] && scene.frame[body] === 0 && !this.isWidened) limited.add(i);
        else this.addRoundWall(body, i);
      }
      total += energies[body];
    }
    if (limited.count === 0) return total;
    total += wallEnergy(this.rig.figures, limited, this.padding, this.limitEnergies);
    for (let k = 0; k < limited.count; k++) {
      energies[bodyOf[limited.list[k]]] += this.limitEnergies[limited.list[k]];
    }
    return total;
  }

  private prepare(fixture: number, seat: Seat): void {
    const { scene, lines } = this;
    const { fixtures, figures } = this.rig;
    const { container, hasRoundWall } = scene.flat.model;
    const { u, v, w } = seat.frame;
    const upright = fixtures.pieces[fixture].upright;
    const own = LOCAL_WIDTH * fixture;
    const clearance = this.clearance[seat.body.index];
    for (let k = 0; k < seat.bounds.length; k++) {
      const { normal, offset, perRadius, kind } = seat.bounds[k];
      const at = this.stride * fixture + LINE * k;
      const x = (lines[at + NORMAL_X] = vec3.dot(normal, u));
      const y = (lines[at + NORMAL_Y] = vec3.dot(normal, v));
      const z = vec3.dot(normal, w);
      const across = Math.sqrt(x * x + y * y);
      const beyond = upright
        ? profileSupport(upright.collider.shape, across, z) - z * upright.z
        : across * fixtures.local[own + REACH] +
          Math.abs(z) * fixtures.local[own + HALF + 2] -
          z * fixtures.local[own + MIDDLE + 2];
      lines[at + LEVEL] = offset - z * seat.z + (kind === 'pin' ? 0 : beyond);
      lines[at + PER_RADIUS] = perRadius - z * seat.zSlope;
    }
    this.seats[fixture] = seat;
    const radius = (this.radii[fixture] = scene.wallRadius);
    if (!upright || !hasRoundWall || !seat.frame.isLevel) return;
    const wall = withRadius(container, radius);
    const { value, slope } = wallLimit(upright.collider.shape, seat.z + upright.z, wall, clearance);
    figures.wallBase[fixture] = value - slope * radius;
    figures.wallSlope[fixture] = slope;
  }

  private addBounds(body: number, fixture: number, { bounds }: Seat): void {
    const { scene, lines } = this;
    const { fixtures, figures, solids } = this.rig;
    const isPlanar = fixtures.isPlanar[fixture];
    const x = isPlanar ? figures.x[fixture] : scene.x[body];
    const y = isPlanar ? figures.y[fixture] : scene.y[body];
    const wallGap = this.clearance[body] + this.widens[body] * this.widening;
    for (let k = 0, at = this.stride * fixture; k < bounds.length; k++, at += LINE) {
      const { kind } = bounds[k];
      if (kind === 'pin') {
        if (fixture === fixtures.first[scene.lie[body]]) this.addPin(body, at);
        continue;
      }
      const gap = this.padding + (kind === 'wall' ? wallGap : 0);
      const level = lines[at + LEVEL] + lines[at + PER_RADIUS] * scene.shared[RADIUS] + gap;
      const depth = level - lines[at + NORMAL_X] * x - lines[at + NORMAL_Y] * y;
      if (depth + fixtures.reach[fixture] <= 0) continue;
      if (isPlanar) {
        solids.gap = depth;
        this.pushFigure(fixture, at);
      } else {
        solids.gap = gap;
        this.pushSolid(fixture, bounds[k]);
      }
      if (solids.energy === 0) continue;
      this.energies[body] += solids.energy;
      const perRadius = isPlanar ? lines[at + PER_RADIUS] : bounds[k].perRadius;
      scene.gradientShared[RADIUS] += perRadius * solids.byGap;
      if (kind === 'wall') scene.gradientShared[ROOM] += this.widens[body] * solids.byGap;
    }
  }

  /** Takes the depth of the figure's pivot in the solids' `gap`, and answers as they do. */
  private pushFigure(fixture: number, line: number): void {
    const { fixtures, figures, solids } = this.rig;
    const { vertexX, vertexY } = figures;
    const normalX = this.lines[line + NORMAL_X];
    const normalY = this.lines[line + NORMAL_Y];
    const end = fixtures.firstVertex[fixture + 1];
    let v = fixtures.firstVertex[fixture];
    solids.energy = solids.byGap = 0;
    do {
      const x = v < end ? vertexX[v] : 0;
      const y = v < end ? vertexY[v] : 0;
      const depth = solids.gap - normalX * x - normalY * y;
      if (depth <= 0) continue;
      solids.energy += depth * depth;
      solids.byGap += 2 * depth;
      figures.gradientAngle[fixture] -= 2 * depth * (x * normalY - y * normalX);
    } while (++v < end);
    figures.gradientX[fixture] -= solids.byGap * normalX;
    figures.gradientY[fixture] -= solids.byGap * normalY;
  }

  private pushSolid(fixture: number, { normal, offset, perRadius }: Seat['bounds'][number]): void {
    const { plane, rig } = this;
    for (let k = 0; k < 3; k++) plane[k] = normal[k];
    plane[3] = offset + perRadius * this.scene.shared[RADIUS];
    rig.pose(fixture);
    rig.solids.halfSpace(fixture, plane, 0);
  }

  private addPin(body: number, line: number): void {
    const { scene, lines } = this;
    const normalX = lines[line + NORMAL_X];
    const normalY = lines[line + NORMAL_Y];
    const level = lines[line + LEVEL] + lines[line + PER_RADIUS] * scene.shared[RADIUS];
    const depth = level - normalX * scene.originX(body) - normalY * scene.originY(body);
    if (depth <= 0) return;
    this.energies[body] += depth * depth;
    scene.pushOrigin(body, -2 * depth * normalX, -2 * depth * normalY);
    scene.gradientShared[RADIUS] += 2 * depth * lines[line + PER_RADIUS];
  }

  private addRoundWall(body: number, fixture: number): void {
    const { scene, rig } = this;
    const { solids } = rig;
    rig.pose(fixture);
    solids.radius = scene.shared[RADIUS];
    solids.gap = this.clearance[body] + this.widens[body] * this.widening + this.padding;
    solids.roundWall(fixture);
    if (solids.energy === 0) return;
    this.energies[body] += solids.energy;
    scene.gradientShared[RADIUS] += solids.byRadius;
    scene.gradientShared[ROOM] += this.widens[body] * solids.byGap;
  }
}
