/** A set of bodies that is quick to list, to test and to clear. */
export class BodySet {
  count = 0;
  readonly list: Int32Array;
  readonly has: Uint8Array;

  constructor(capacity: number) {
    this.list = new Int32Array(capacity);
    this.has = new Uint8Array(capacity);
  }

  add(body: number): void {
    if (this.has[body]) return;
    this.has[body] = 1;
    this.list[this.count++] = body;
  }

  clear(): void {
    while (this.count > 0) this.has[this.list[--this.count]] = 0;
  }

  /** Becomes the bodies from 0 to `count` − 1. */
  fill(count: number): void {
    this.clear();
    for (let body = 0; body < count; body++) this.add(body);
  }
}
