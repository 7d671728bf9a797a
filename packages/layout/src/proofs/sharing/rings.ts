import type { Room } from './room.js';

/** How steeply the price of a sheet rises with the share by which it is overfull. */
const OVERFULL = 8;
const LEAST_COST = 1e-12;

/** A sheet as rings about the centre, each at the cost of its inner edge. */
export class Rings {
  private readonly costs: Float64Array;
  /** The area up to each ring's outer edge, and ∫ area d(cost) up to its inner edge. */
  private readonly areas: Float64Array;
  private readonly rents: Float64Array;
  /** As `fill` left them: the cost at the brim, and ∫ (cost at the brim − cost)₊ d(area). */
  price = 0;
  rent = 0;

  /** They reach far enough to hold `demand`, or the whole room. */
  constructor(
    private readonly room: Room,
    demand: number,
    count: number,
  ) {
    let reach = LEAST_COST;
    while (room.within(reach) < Math.min(demand, room.area) && reach < 1 / LEAST_COST) reach *= 1.5;
    this.costs = new Float64Array(count + 1);
    this.areas = new Float64Array(count);
    this.rents = new Float64Array(count + 1);
    const { costs, areas, rents } = this;
    for (let k = 0; k < count; k++) {
      costs[k + 1] = reach * ((k + 1) / count) ** 2;
      areas[k] = Math.max(k && areas[k - 1], room.within(costs[k + 1]));
      rents[k + 1] = rents[k] + areas[k] * (costs[k + 1] - costs[k]);
    }
  }

  /** Pours an area into the innermost rings. */
  fill(area: number): void {
    const { costs, areas, rents, room } = this;
    let low = 0;
    for (let high = areas.length; low < high;) {
      const middle = (low + high) >> 1;
      if (areas[middle] < area) low = middle + 1;
      else high = middle;
    }
    const excess = low === areas.length && area > room.area && room.area > 0;
    const surcharge = excess ? OVERFULL * costs[low] * (area / room.area - 1) : 0;
    this.price = costs[low] + surcharge;
    this.rent = rents[low] + (surcharge && surcharge * room.area);
  }
}
