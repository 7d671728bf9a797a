/**
 * The constants that were tuned on the benchmarks: one set for all problems. A size is the root
 * mean square of the objects' radii. A change should gain on mixed shapes and on circles alike.
 */
export const TUNING = {
  /** The search's running totals are held against recomputed ones every so many hops. For tests. */
  auditEvery: Infinity,
  /** Whether hops descend in the WebAssembly kernel, where that can do it. */
  simd: true,
  /** Up to this many bodies the kernel serves hops alone, so a task with none need not load it. */
  fewBodies: 24,

  // The cooling schedule. Each triple is hot, cool and cold: see `atStage` in search/anneal.ts.
  stages: 14,
  /** The last stages, from cool to cold. They tell apart layouts that differ in fine detail. */
  quenchStages: 4,
  /** Against the square of an overlap. At 1, objects overlap by about a fifth of their size. */
  objectiveWeight: [2, 0.3, 0.008],
  /** In units of the objective's share that falls to one object in contact. */
  temperature: [0.035, 0.01, 0.0012],
  /**
   * Each episode has one of these. `pressure` is a factor on the objective's weight until the quench.
   * Where less than the share `uphill` of the hops that lead uphill are kept, the temperature rises.
   * Parts of many sizes offer small steps and do best in the first; parts that are alike, in the last.
   */
  climates: [
    { pressure: 1, uphill: [0, 0, 0] },
    { pressure: 0.5, uphill: [0.2, 0.04, 0] },
    { pressure: 0.15, uphill: [0.35, 0.1, 0] },
  ],
  /** Up to this many sizes, parts count as alike. */
  fewSizes: 2,
  /** With more sizes, but this many parts of each in the mean, short episodes try every climate. */
  partsOfSize: 3,
  /** How the temperature rises, as in `Governor`. */
  heat: { gain: 0.005, most: 50 },
  /** Overlaps that stay with no objective at all are made worth at least this share of it. */
  jamCost: 0.02,
  /** More objects in contact offer finer swaps, so √(crowd / count) cools them, down to a floor. */
  crowd: 40,
  leastHeat: 0.4,
  /** From this stage on, each stage begins at the best state of the one before. */
  elitistStage: 4,
  /** An episode that begins at a good layout skips the stages that would melt it. */
  reheatStage: 4,
  /** The objective's weight at which overlaps are small enough for the backend's warm start. */
  leastWeight: 2e-5,
  /** The objective's weight while a fresh crowd parts. */
  spreadingWeight: 0.1,
  /** The best states of a stage that may be finished. */
  shortlist: 4,

  // Episodes, in hops for n objects.
  /** The first has this many for each object, counting up to 60. */
  firstEpisode: 7,
  growth: 4,
  /** One that would leave less than this many times its hops takes all that is left. */
  lastEpisode: 8,
  cohort: {
    /** An episode of h hops has about √(h / (hops·√(nk))) members, for k sizes. */
    hops: 60,
    /** Beyond this many sizes chance evens out within one layout, so there are fewer members in proportion. */
    manySizes: 50,
    /** The share of them that go on after a leg, and more than which must have ended it first. */
    survivors: 0.7,
    quorum: 0.5,
    /** A leg has at least this many hops for each member, since many workers are far away. */
    legHops: 150,
    /** An episode has at most this many times the hops of the longest of one member. */
    longest: 4,
  },
  /** Beyond this times n²k², for k sizes and at least 12 or n, starting afresh gains more than cooling more slowly. */
  longestEpisode: 0.2,
  shortestEpisode: 150,
  /** With room for this many of the longest, episodes can afford to differ, in this cycle. */
  spareEpisodes: 3,
  spareCycle: [
    { seats: 'best', strict: false },
    { seats: 'best', strict: true },
    { seats: 'random', strict: false },
    { seats: 'random', strict: true },
  ],
  /** One episode in so many begins at the best layout. With time to spare, fresh starts gain more. */
  reheatEvery: { small: 3, middle: 3, large: 2, spare: 7 },
  /** A factor on the objective's weight in a strict episode. */
  strictWeight: 0.1,
  /** The tasks that go for any layout at all, with this factor on a radius's weight. */
  dash: { tries: 4, hopsPerPart: 1, weightFactor: 0.25 },
  /** A task holds as many stages as have this many hops, so that its overhead does not count. */
  legHops: 2000,
  /** Up to this many objects the backend finishes every episode. */
  smallProblem: 12,
  /** Above this many it finishes only the best layout of all. */
  largeProblem: 300,
  /** Removing the overlaps of a large layout costs about this many hops for each object. */
  hopsPerFinish: 5,
  /** An episode of this many hops times n² takes far longer than the backend does. */
  hopsPerExact: 10,

  /** The chances that a fresh start lays boxes in rows, if so many are of one kind, or points parts at the axis. */
  starts: { rows: 0.4, partsOfKind: 6, radial: 0.3 },

  // Moves.
  moves: {
    swapSimilar: 10,
    swapNeighbours: 0.6,
    relocate: 1.2,
    changeFace: 2,
    nest: 1,
    turn: 2,
    shake: 0.5,
    spin: 0.25,
    resettle: 8,
    trade: 4,
    evict: 4,
  },
  /** A search in space: the spots tried on a face, the share of an overlap that stays, and the seats tried. */
  vacancy: { samples: 12, refinements: 10, stiffness: 0.3, seats: 4 },
  /** A trade picks from this many rivals, within this share of the order of size. */
  trade: { rivals: 4, span: 0.25 },
  /** The shares of the turns that go to any angle, and by quarters. The rest point at the axis. */
  turn: { any: 0.35, quarters: 0.35 },
  /** The chance that an object in a vacancy lies square to its nearest neighbour. */
  squareToNeighbour: 0.7,
  /** The chance of picking an object that touches nothing, against one that does. */
  idleChance: 0.07,
  /** A swap spans ⌈swapRanks·v·u^−rankStep⌉ ranks in the order of likeness, for uniform u and v. */
  swapRanks: 2.5,
  rankStep: 0.45,
  /** Swaps span more ranks while less than this share of them is refused. */
  stride: { refused: 0.62, gain: 0.01, most: 10 },
  /** What corners count in that order, against length and width. */
  cornerMisfit: 0.7,
  /** The chance that a part takes another's place end for end. */
  flip: 0.2,
  /** The chance of relocating the worst misfit of all, which frees an object that is trapped. */
  worstMisfit: 0.15,
  /** The chance that a vacancy is sought anywhere, and not beside some object. */
  farVacancy: 0.25,
  /** The chance that a torus takes along what lies in its hole. */
  carryTenants: 0.8,
  /** A cluster's radius is 2 sizes and up to this many more. */
  clusterRadius: 4,
  /** The greatest jolt of a shake, in sizes and in radians. */
  shake: 0.9,

  /** What takes the place of the first stages where parts may lie on walls and panels. */
  shuffle: {
    stages: 13,
    /** Of so many episodes of a small problem one hops throughout, which can find any angle. */
    cycle: 3,
    /** About as dear as a hop. */
    movesPerHop: 500,
    /** From hot to cold, as for hops. */
    objectiveWeight: [2, 0.4],
    temperature: [0.35, 0.03],
    /** A part with many links freezes long before the others, so a share at the start is hotter. */
    flash: { heat: 6, share: 0.15 },
    /** A factor on the weight of firm limits. */
    firmness: [0.3, 50],
    /** As in `Crowd`, in sizes. */
    bite: [0.1, 0.3],
    /** Shares of the moves, and of the nudges among them. */
    swaps: 0.45,
    jumps: 0.1,
    abuts: 0.2,
    turns: 0.2,
    /** The longest nudge in sizes, and the share of the order of size that a swap may span. */
    step: 1,
    span: 0.5,
    /** In temperatures: how much more overlap than was last seen a move may be thought to end. */
    hope: 2,
    /** The descent by which the members of an episode are compared. */
    appraisal: { steps: 40, weight: 0.4 },
  },

  // Relaxation.
  /** Up to this many objects at a move's heights, all of them give way. */
  wholeLayer: 60,
  /** Where parts lie on walls or panels, all give way only if they are no more than this. */
  wholeSpace: 10,
  /** Otherwise those within this many sizes do. */
  localMargin: 2.4,
  spaceMargin: 0.8,
  /** The work of relaxing all objects, as a share of the work of the hops between. */
  relaxShare: 0.15,
  /** The most steps of a hop's descent, and of one for all objects. */
  hopSteps: 300,
  relaxSteps: 100,
  /** A descent ends once a window of steps gains less than this share of the temperature… */
  window: 3,
  precision: 0.02,
  /** …or once this many such gains would not get it accepted. */
  optimism: 4,
  /** The steps that L-BFGS remembers. */
  memory: 3,
  /** The arm by which a turn counts as a length, as a share of the object's reach. */
  lever: 0.8,
  /** The radius's step, times n^−¼: it is held by about √n contacts. */
  radiusScale: 0.7,
  /** The room's step, times n^−½: every contact holds it. */
  roomScale: 0.5,

  // The energy.
  /** The width to which a kink in a measure is rounded off, as a share of the objective's weight. */
  smoothing: 0.05,
  /** The margin of the neighbour lists, in sizes. */
  skin: 0.6,
  /** Up to this many sizes, the neighbour lists find a rule's near pairs as they do a clearance's. */
  shortRule: 1.5,
  /** The weight of loose limits on mass, as a multiple of the objective's. */
  looseLimitWeight: 3,
  /** Polygons whose gap is above this share of the smaller get the exact, slower energy. */
  wideGap: 0.5,
  /** Two polygons of more corners than this, in the mean, are judged by their deepest vertex alone. */
  manyCorners: 32,
  /** For solids in parallel frames: how freely they can part along the normal, against across it. */
  mobility: { parallel: 0.05, scaling: 0.5 },
  /** What a violation that only a change of seat can mend counts as, at least. */
  wrongSeatViolation: 0.03,
  /** A factor on its energy for each unit of the objective's weight, where it breaks a limit. */
  wrongSeatCost: 100,

  /** The first choice of faces. Costs are shares of a typical objective value. */
  faces: {
    /** Levels at which a bay's fill is measured, evenly from its floor to its ceiling. Odd. */
    levels: 5,
    /** The share of a level that a good packing covers, for estimates of radius and inertia. */
    density: 0.75,
    /** A level fuller than `easy` is slow to pack, and one fuller than `hard` may not be packed. */
    fill: { easy: 0.62, hard: 0.85 },
    /** The cost of fill² beyond `easy`, of fill beyond `hard`, and of a broken constraint. */
    penalty: { easy: 5, hard: 20, broken: 2 },
    /** Spreads the parts where nothing else decides. */
    evenness: 1e-4,
    /** Annealing moves in a cycle; `least` is made up by further cycles. */
    moves: { perFace: 200, least: 40_000, most: 250_000 },
    /** As shares of the mean change that a move makes in the objective. */
    temperature: { hot: 1, warm: 0.1, end: 1e-4 },
    /** Ways to choose in each half of a match of heights: at first, and while a limit is missed. */
    matchSizes: {
      usual: [2 ** 12, 2 ** 12, 2 ** 12],
      urgent: [2 ** 15, 2 ** 17, 2 ** 17, 2 ** 17],
    },
    /** In place of the above, for parts in any pose. */
    space: {
      fill: { easy: 0.5, hard: 0.8 },
      evenness: 1e-3,
      moves: { perFace: 30, least: 4_000, most: 100_000 },
      /** This many links and rules of a part cost as much as the rest of its move. */
      pairsOfMove: 12,
    },
    program: {
      /** Beyond this many seats in all, annealing alone is quicker. */
      mostSeats: 1_000,
      /** Ways to choose among the parts that are branched on. */
      mostWays: 2_000,
      gap: 0.02,
      /** A guard that the limits above keep out of reach. */
      seconds: 2,
      /** Of the container's height: the last of the way is left to the match of heights. */
      heightBand: 0.005,
    },
  },
};

/** Only `solve` names `TUNING`. All else is handed one. */
export type Tuning = typeof TUNING;
