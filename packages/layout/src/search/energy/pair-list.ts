function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

const FIRST_CAPACITY = 256;

/** Pairs of bodies with their planar gaps. If just one of a pair is round, it is `a`. */
export class PairList {
  count = 0;
  a = new Int32Array(FIRST_CAPACITY);
  b = new Int32Array(FIRST_CAPACITY);
  outer = new Float64Array(FIRST_CAPACITY);
  inner = new Float64Array(FIRST_CAPACITY);
  /** Each pair's energy at the last evaluation. */
  energy = new Float64Array(FIRST_CAPACITY);
  /** The edge that parted the pair best at the last evaluation, or −1. */
  edge = new Int32Array(FIRST_CAPACITY);

  /** Returns the new pair's place, for the caller to set its gaps. */
  add(a: number, b: number): number {
    if (this.count === this.a.length) this.grow();
    this.a[this.count] = a;
    this.b[this.count] = b;
    this.edge[this.count] = -1;
    return this.count++;
  }

  private grow(): void {
    this.a = doubled(this.a);
    this.b = doubled(this.b);
    this.outer = doubled(this.outer);
    this.inner = doubled(this.inner);
    this.energy = doubled(this.energy);
    this.edge = doubled(this.edge);
  }
}
