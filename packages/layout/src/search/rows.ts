import { isRight } from './outlines.js';
import type { Arrangement, Seat } from '../model/index.js';
import type { Random } from '../random.js';
import type { FlatModel } from './flat-model.js';

/** The patterns that are tried, times the number of parts, and the bounds on that number of tries. */
const TRIES = { work: 60_000, least: 12, most: 240 };
/** A pattern that needs up to this many times the best scale is tried again with its rows centred. */
const OFF_CENTRE = 1.08;
const BISECTIONS = 14;
/** The container's greatest size, as a multiple of its own or of what the parts fill. */
const MOST_SCALE = 4;

/** A box as it lies in a row: its sizes with its clearance, and its angle. */
interface Lying {
  along: number;
  across: number;
  angle: number;
}

interface Box {
  body: number;
  /** Lengthways and crossways. A box that may not turn has the same twice. */
  ways: [Lying, Lying];
}

/** Where the first row begins, and which way the boxes of each row lie. */
interface Pattern {
  shift: number;
  wayOf(row: number): 0 | 1;
}

type Span = [from: number, to: number];

function boxOf(flat: FlatModel, { body, angles, stance, x, y, frame }: Seat): Box | undefined {
  const [halfX, halfY] = [flat.halfX[body.index], flat.halfY[body.index]];
  const isFree = x === undefined && y === undefined;
  if (!(halfX > 0 && isFree && stance.isUpright && frame.isLevel)) return undefined;
  const ways = (angles ?? [0, Math.PI / 2]).filter(isRight).map((angle) => {
    const [along, across] = Math.abs(Math.sin(angle)) > 0.5 ? [halfY, halfX] : [halfX, halfY];
    const gap = 2 * flat.margin[body.index];
    return { along: 2 * along + gap, across: 2 * across + gap, angle };
  });
  ways.sort((a, b) => a.across - b.across);
  return ways.length > 0 ? { body: body.index, ways: [ways[0], ways[ways.length - 1]] } : undefined;
}

/** Lays the boxes of one level face in rows along x, in a container that is scaled about its axis. */
class RowPacker {
  /** How far a box's clearance may reach beyond the wall. */
  private readonly overhang: number;
  private readonly radius: number;
  /** Of the rows that the last call of `pack` filled, in y. */
  middle = 0;
  /** The keep-outs at the boxes' heights, as circles. */
  private readonly obstacles: { x: number; y: number; radius: number }[];

  constructor(
    private readonly flat: FlatModel,
    private readonly seat: Seat,
    private readonly boxes: Box[],
  ) {
    const { model, margin, firstSeat, low, high } = flat;
    const own = flat.seats.indexOf(seat);
    this.overhang = margin[seat.body.index] - seat.body.wallClearance;
    this.radius = model.radius ?? 1;
    this.obstacles = model.keepOuts
      .filter(({ index }) => low[firstSeat[index]] < high[own] && high[firstSeat[index]] > low[own])
      .map(({ x = 0, y = 0, index }) => ({ x, y, radius: flat.extent[index] }));
  }

  /** The least scale below `most` at which a pattern holds all boxes, or Infinity. */
  leastScale(pattern: Pattern, most: number): number {
    if (!this.pack(pattern, most)) return Infinity;
    let [low, high] = [0, most];
    for (let step = 0; step < BISECTIONS; step++) {
      if (this.pack(pattern, (low + high) / 2)) high = (low + high) / 2;
      else low = (low + high) / 2;
    }
    return high;
  }

  /** Fills rows from the middle outwards, each with the next boxes, and tells whether all found room. */
  pack({ shift, wayOf }: Pattern, scale: number, into?: Arrangement): boolean {
    const { boxes } = this;
    /** The lower and the upper edge of the rows so far. One that has met the wall is infinite. */
    const edges = [shift, shift];
    const filled = [shift, shift];
    let next = 0;
    for (let row = 0; next < boxes.length && edges.some(Number.isFinite); row++) {
      const side = Number(edges[1] <= -edges[0]);
      const way = wayOf(row);
      const { across } = boxes[next].ways[way];
      const bottom = edges[side] - (side ? 0 : across);
      const before = next;
      for (const span of this.spansOf(bottom, bottom + across, scale)) {
        next = this.fill(span, next, way, across, into && { into, y: bottom + across / 2 });
      }
      if (next > before) filled[side] = bottom + side * across;
      const isOut = next === before && Math.abs(edges[side]) > scale * this.radius;
      edges[side] = (side ? 1 : -1) * (isOut ? Infinity : across) + edges[side];
    }
    this.middle = (filled[0] + filled[1]) / 2;
    if (into && this.flat.model.radius === undefined) into.radius = Math.max(into.radius, scale);
    return next === boxes.length;
  }

  /** Puts as many boxes as fit, from `first` on, in the middle of a span. Returns the next. */
  private fill(
    [from, to]: Span,
    first: number,
    way: 0 | 1,
    width: number,
    row?: { into: Arrangement; y: number },
  ): number {
    const { boxes } = this;
    const lyingOf = (k: number): Lying =>
      boxes[k].ways[boxes[k].ways[way].across <= width ? way : 0];
    let [end, length] = [first, 0];
    while (end < boxes.length && length + lyingOf(end).along <= to - from)
      length += lyingOf(end++).along;
    for (let k = first, x = (from + to - length) / 2; row && k < end; k++) {
      const { along, angle } = lyingOf(k);
      row.into.x[boxes[k].body] = (x += along) - along / 2;
      row.into.y[boxes[k].body] = row.y;
      row.into.angle[boxes[k].body] = angle;
    }
    return end;
  }

  /** What the walls and the keep-outs leave of a row. */
  private spansOf(bottom: number, top: number, scale: number): Span[] {
    const { overhang, radius } = this;
    const square = (scale * radius + overhang) ** 2 - Math.max(bottom ** 2, top ** 2);
    let to = this.flat.model.hasRoundWall ? Math.sqrt(square) : Infinity;
    let from = -to;
    for (const { normal, offset, perRadius, kind } of this.seat.bounds) {
      if (kind !== 'wall') continue;
      const [x, y] = normal;
      const level =
        scale * (offset + perRadius * radius) - overhang - Math.min(y * bottom, y * top);
      if (x > 1e-9) from = Math.max(from, level / x);
      else if (x < -1e-9) to = Math.min(to, level / x);
      else if (level > 0) return [];
    }
    let spans: Span[] = from < to ? [[from, to]] : [];
    for (const { x, y, radius: own } of this.obstacles) {
      const half = Math.sqrt(own ** 2 - Math.max(0, bottom - y, y - top) ** 2);
      if (!(half > 0)) continue;
      spans = spans.flatMap(([left, right]): Span[] => [
        [left, Math.min(right, x - half)],
        [Math.max(left, x + half), right],
      ]);
      spans = spans.filter(([left, right]) => left < right);
    }
    return spans;
  }
}

/** Plain rows of either way come first. Then half of the patterns mix the two. */
function patternOf(attempt: number, { ways: [, widest] }: Box, random: Random): Pattern {
  const shift = -widest.across * random.next();
  const crossways = attempt < 2 || random.chance(0.5) ? attempt % 2 : random.next();
  const ways: (0 | 1)[] = [];
  return { shift, wayOf: (row) => (ways[row] ??= random.chance(crossways) ? 1 : 0) };
}

/**
 * Lays the parts on these seats of one face in the tightest of many patterns of rows. Returns false,
 * and changes nothing, unless all are boxes that can lie square to the axes.
 */
export function layInRows(
  flat: FlatModel,
  seats: Seat[],
  into: Arrangement,
  random: Random,
): boolean {
  const boxes = seats.flatMap((seat) => boxOf(flat, seat) ?? []);
  if (boxes.length < seats.length) return false;
  boxes.sort(({ ways: [a] }, { ways: [b] }) => b.across - a.across || b.along - a.along);
  const packer = new RowPacker(flat, seats[0], boxes);
  const tries = Math.min(TRIES.most, Math.max(TRIES.least, TRIES.work / boxes.length));
  let best: Pattern | undefined;
  let least = MOST_SCALE;
  for (let attempt = 0; attempt < tries; attempt++) {
    const pattern = patternOf(attempt, boxes[0], random);
    const scale = packer.leastScale(pattern, least);
    if (scale < least) [best, least] = [pattern, scale];
    if (!packer.pack(pattern, Math.min(scale, OFF_CENTRE * least))) continue;
    const centred = { ...pattern, shift: pattern.shift - packer.middle };
    const centredScale = packer.leastScale(centred, least);
    if (centredScale < least) [best, least] = [centred, centredScale];
  }
  return best !== undefined && packer.pack(best, least, into);
}
