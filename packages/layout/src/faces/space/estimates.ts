import { vec3, volumeOf, type Vec3 } from '@mblp/geometry';
import {
  byAxis,
  solidsOf,
  wallClearanceOf,
  type Formulation,
  type Model,
  type Seat,
  type Stance,
} from '../../model/index.js';
import { ownMomentsOn, type SecondMoments } from '../../proofs/own-moments.js';
import { padOf } from '../../proofs/padding.js';
import type { Narrowed } from '../../proofs/presolve.js';
import { centreHeights } from '../../proofs/space/heights.js';
import type { Tuning } from '../../tuning.js';
import type { Basis, FaceOption } from '../face-choice.js';
import { limitsOf } from '../limits.js';
import { pricesOf } from '../prices.js';
import { inContainer, siteOf, type Site } from './sites.js';

/** What a part adds to a bay by taking one of its seats. Places are in the container's axes. */
export interface SpaceOption extends FaceOption {
  /** An index into the sites. */
  site: number;
  /** Of its face, with its clearance and zones. */
  area: number;
  /** How far it stands from its face, and the share of the box around it that it fills. */
  depth: number;
  solidity: number;
  /** The middle of the places that its origin can have, and how far from there it can go. */
  middle: Vec3;
  play: Vec3;
  /** About half its size. */
  half: Vec3;
  /** Its own ∫(x² + y²) dm and ∫z² dm, and the least that its face adds to the first. */
  planar: number;
  vertical: number;
  /** The share of the radius that it needs there alone. */
  width: number;
  /** Whether its set x or y, on a wall that scales, leaves the radius little or no freedom. */
  holdsRadius: boolean;
}

/** Another site, and how much of it a part takes: by its side, and by its area once it is deeper than `gap`. */
export interface Shade {
  site: number;
  bySide: number;
  gap: number;
}

export interface SpaceEstimates extends Basis<SpaceOption> {
  sites: Site[];
  /** For each site. */
  shades: Shade[][];
  /** That of a typical part. */
  depth: number;
  /** Where the objective wants the centres of mass in x and y. */
  aims: { massCase: number; axis: number; at: number }[];
}

/** Of a site, the others that it shades. */
const MOST_SHADES = 10;
/** Of a zone's area on the face: zones may overlap, and pass through walls. */
const ZONE_SHARE = 0.5;
/** Normals with a lower product than minus this face each other. */
const FACING = 0.7;

type Size = Pick<SpaceOption, 'solidity'> & { sides: Vec3; area: number; zones: number };

function sizeOf(stance: Stance, volume: number): Size {
  const sides = vec3.subtract(stance.high, stance.low);
  const box = sides[0] * sides[1];
  const solidity = Math.min(1, volume / (box * sides[2]));
  const area = stance.isUpright ? Math.PI * stance.collider.size ** 2 : box * Math.sqrt(solidity);
  const zones = stance.pieces
    .filter(({ isZone, low }) => isZone && low[2] < stance.high[2])
    .reduce((sum, { low, high }) => sum + (high[0] - low[0]) * (high[1] - low[1]), 0);
  return { sides, solidity, area, zones: ZONE_SHARE * Math.min(zones, 4 * area) };
}

function areaOf({ area, zones }: Size, pad: number): number {
  return (Math.sqrt(area) + 2 * pad) ** 2 + zones;
}

interface Setting {
  model: Model;
  radius: number;
  sites: Site[];
}

function optionOf(
  { model, radius, sites }: Setting,
  seat: Seat,
  site: number,
  { size, pad, own }: { size: Size; pad: number; own: SecondMoments },
): SpaceOption {
  const { low, high } = sites[site];
  const { sides, solidity } = size;
  const narrow = Math.min(sides[0], sides[1]) / 2;
  const { isLevel } = seat.frame;
  const fromWalls = seat.panel === undefined ? wallClearanceOf(model, seat.body) : 0;
  const kept = [fromWalls, isLevel ? fromWalls : 0];
  const fixed = [seat.x, seat.y, seat.z + seat.zSlope * radius];
  const centre = byAxis((k) => fixed[k] ?? (low[k] + high[k]) / 2);
  const free = byAxis((k) =>
    fixed[k] === undefined ? Math.max(0, (high[k] - low[k]) / 2 - narrow - kept[k]) : 0,
  );
  const inSpace = (half: Vec3): Vec3 =>
    inContainer(seat, { low: vec3.scale(half, -1), high: half }).high;
  const [middle, play] = [vec3.rotate(seat.frame.axes, centre), inSpace(free)];
  const heights = centreHeights(model, seat);
  const aside = Math.max(0, Math.abs(centre[0]) - free[0]);
  const away = isLevel ? Math.max(0, Math.abs(centre[1]) - free[1]) : centre[2];
  const alone = isLevel
    ? Math.hypot(aside, away) + Math.hypot(sides[0], sides[1]) / 2
    : Math.hypot(aside + narrow, seat.panel === undefined ? 0 : away, sides[2] / 2);
  const mean = Math.sqrt(size.area) / 2;
  return {
    face: seat.face,
    z: (heights.min + heights.max) / 2,
    site,
    area: areaOf(size, pad),
    depth: sides[2] + 2 * pad,
    solidity,
    middle,
    play,
    half: inSpace([mean, mean, sides[2] / 2]),
    planar: own.planar + model.cases[0].parts[seat.body.index].mass * (aside ** 2 + away ** 2),
    vertical: own.z,
    width: alone / radius,
    holdsRadius:
      seat.zSlope !== 0 &&
      seat.bounds.some(({ kind, normal }) => kind === 'pin' && normal[2] === 0),
  };
}

/**
 * A part on one face takes room from the faces beside it, if it lies within their typical depth,
 * and from the face opposite, if it reaches into that depth.
 */
function shadesOf(sites: Site[], depth: number): Shade[][] {
  const blocks = sites.map((site) => inContainer(site.seat, site));
  const centres = sites.map(({ seat, low, high }) => {
    const plane = seat.mount === 'ceiling' ? high[2] : seat.mount ? low[2] : seat.z;
    return vec3.rotate(seat.frame.axes, [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, plane]);
  });
  return sites.map((own, i) => {
    const shades = sites.flatMap((other, site): (Shade & { rank: number })[] => {
      if (site === i || other.seat.bay !== own.seat.bay) return [];
      const ahead = vec3.dot(vec3.subtract(centres[site], centres[i]), own.normal);
      const isAhead = vec3.dot(vec3.subtract(centres[i], centres[site]), other.normal) > 0;
      if (own.seat.panel !== undefined && own.seat.panel === other.seat.panel) return [];
      const rank = vec3.length(vec3.subtract(centres[site], centres[i]));
      const product = vec3.dot(own.normal, other.normal);
      if (product < -FACING)
        return ahead > 0 && isAhead ? [{ site, bySide: 0, gap: ahead - depth, rank: 0 }] : [];
      if (!own.seat.mount || !other.seat.mount)
        return [{ site, bySide: 0, gap: Math.abs(ahead) - depth, rank }];
      if (product > FACING) return [];
      const across = Math.abs(
        vec3.dot(
          vec3.subtract(blocks[i].high, blocks[i].low),
          byAxis((k) => Math.abs(other.normal[k])),
        ),
      );
      return [{ site, bySide: Math.min(1, depth / across) / 2, gap: Infinity, rank }];
    });
    return shades.sort((a, b) => a.rank - b.rank).slice(0, MOST_SHADES);
  });
}

function aimsOf({ costs }: Formulation): SpaceEstimates['aims'] {
  return costs
    .flatMap(({ form, weight }) =>
      weight <= 0 ? [] : form.kind === 'extreme' ? form.forms : [form],
    )
    .flatMap((form) =>
      form.kind !== 'offset'
        ? []
        : [form.target.x, form.target.y].flatMap((at, axis) =>
            at === undefined ? [] : { massCase: form.massCase, axis, at },
          ),
    );
}

export function spaceEstimatesOf(
  presolve: Narrowed,
  formulation: Formulation,
  tuning: Tuning['faces'],
): SpaceEstimates {
  const { model } = presolve;
  const seats = presolve.seats.slice(0, model.parts.length);
  const sizes = new Map<Stance, Size>();
  for (const own of seats) {
    const volume = solidsOf(own[0].stance).reduce((sum, { shape }) => sum + volumeOf(shape), 0);
    for (const { stance } of own) if (!sizes.has(stance)) sizes.set(stance, sizeOf(stance, volume));
  }
  const sizeOn = ({ stance }: Seat): Size => sizes.get(stance) as Size;
  const pads = model.parts.map((part) => padOf(model, part));
  const footprints = seats.map(([first], i) => areaOf(sizeOn(first), pads[i]));
  const total = footprints.reduce((sum, area) => sum + area, 0);
  const depth = seats.reduce(
    (sum, [first], i) => sum + ((sizeOn(first).sides[2] + 2 * pads[i]) * footprints[i]) / total,
    0,
  );
  const widest = Math.max(...model.parts.map(({ collider }) => collider.extent));
  const radius = model.radius ?? widest + Math.sqrt(total / (2 * Math.PI * model.bays.length));
  const firsts = new Map(
    seats
      .flat()
      .reverse()
      .map((seat) => [seat.face, seat]),
  );
  const faces = [...firsts.keys()].sort((a, b) => a - b);
  const sites = faces.map((face) => siteOf(model, firsts.get(face) as Seat, radius, depth));
  const indices = new Map(faces.map((face, k) => [face, k]));
  const options = seats.map((own, i) =>
    own.map((seat) =>
      optionOf({ model, radius, sites }, seat, indices.get(seat.face) as number, {
        size: sizeOn(seat),
        pad: pads[i],
        own: ownMomentsOn(model, 0, seat),
      }),
    ),
  );
  return {
    ...{ presolve, tuning, radius, footprints, options, sites, depth },
    shades: shadesOf(sites, depth),
    aims: aimsOf(formulation),
    prices: pricesOf(model, formulation, radius),
    ...limitsOf(presolve, formulation, radius),
  };
}
