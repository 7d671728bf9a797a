/** The constants of the first choice of faces. Costs are shares of a typical objective value. */
export const CONFIG = {
  /** Levels at which a bay's load is measured, evenly from its floor to its ceiling. Odd. */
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
  /** Temperatures, as shares of the mean change that a move makes in the objective. */
  temperature: { hot: 1, warm: 0.1, end: 1e-4 },
  /** Ways to choose in each half of a match of heights: at first, and while a tolerance is missed. */
  matchSizes: { usual: [2 ** 12, 2 ** 12, 2 ** 12], urgent: [2 ** 15, 2 ** 17, 2 ** 17, 2 ** 17] },
  program: {
    /** Beyond this many faces in all, annealing alone is quicker. */
    mostFaces: 1_000,
    /** Ways to choose among the parts that are branched on. */
    mostWays: 2_000,
    gap: 0.02,
    /** A guard that the limits above keep out of reach. */
    seconds: 2,
    /** Of the container's height: the last of the way is left to the match of heights. */
    heightBand: 0.005,
  },
} as const;
