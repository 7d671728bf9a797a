/** What assembly/index.ts exports. The functions are explained there, where they are written. */
export interface Exports {
  memory: WebAssembly.Memory;
  deskAddress(): number;
  setEnergy(skin: number, wideGap: number, hopeless: number): void;
  setDescent(
    wholeLayer: number,
    localMargin: number,
    memory: number,
    window: number,
    optimism: number,
  ): void;
  allocate(...sizes: Sizes): number;

  setOutline(body: number, corners: number, reach: number, core: number, leastHole: number): void;
  setCorner(
    body: number,
    corner: number,
    x: number,
    y: number,
    normalX: number,
    normalY: number,
    length: number,
  ): void;
  setCircle(body: number, extent: number, size: number): void;
  setMotion(
    body: number,
    perLever: number,
    pivotX: number,
    pivotY: number,
    isTethered: number,
  ): void;
  setRectangle(body: number, halfX: number, halfY: number): void;
  setMass(massCase: number, part: number, mass: number, x: number, y: number, z: number): void;
  setSecondMoments(
    massCase: number,
    part: number,
    xx: number,
    yy: number,
    zz: number,
    xy: number,
    xz: number,
    yz: number,
  ): void;
  addFlatWall(normalX: number, normalY: number, offset: number, perRadius: number): void;
  addRule(part: number, other: number, bounds: number): void;
  addLink(part: number, other: number, weight: number): void;

  chooseTerms(hasTerms: boolean, shared: number): void;
  chooseSums(cases: number, secondCases: number, hasLinks: boolean): void;
  keepSums(): void;

  mount(
    body: number,
    seat: number,
    z: number,
    low: number,
    high: number,
    wallBase: number,
    wallSlope: number,
    isFreeX: number,
    isFreeY: number,
  ): void;
  pose(body: number, x: number, y: number, cos: number, sin: number): void;
  clearRegion(): void;
  addCircle(x: number, y: number, radius: number, low: number, high: number): number;
  addMover(body: number): void;
  addEveryPart(): void;
  countActive(): number;
  prepare(): void;
  weigh(): number;
  relax(steps: number, precision: number, threshold: number): number;
  keep(): void;
  undo(): void;
}

export type Sizes = [
  bodies: number,
  parts: number,
  seats: number,
  corners: number,
  pairs: number,
  cases: number,
  flatWalls: number,
];
