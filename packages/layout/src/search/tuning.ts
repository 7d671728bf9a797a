/**
 * The constants that were tuned on the benchmarks: one set for all problems. A size is the root
 * mean square of the objects' radii. A change should gain on mixed shapes and on circles alike.
 */
export const TUNING = {
  // The cooling schedule. Each triple is hot, cool and cold: see `atStage` in anneal.ts.
  stages: 14,
  /** The last stages, from cool to cold. They tell apart layouts that differ in fine detail. */
  quenchStages: 4,
  /** At a pressure of 1, objects overlap by about a fifth of their size. */
  pressure: [1, 0.1, 0.004],
  /** In units of the objective's share that falls to one object under load. */
  temperature: [0.04, 0.01, 0.001],
  /** More objects under load offer finer swaps, so √(crowd / count) cools them, down to a floor. */
  crowd: 40,
  leastHeat: 0.4,
  /** From this stage on, each stage begins at the best state of the one before. */
  elitistStage: 4,
  /** An episode that begins at a good layout skips the stages that would melt it. */
  reheatStage: 4,
  /** The pressure at which overlaps are small enough for the backend's warm start. */
  leastPressure: 2e-5,
  /** The best states of a stage that may be finished. */
  shortlist: 4,

  // Episodes, in hops for n objects.
  /** The first has this many for each object, counting up to 60. */
  firstEpisode: 7,
  growth: 4,
  /** Beyond this times n⁴, starting afresh gains more than cooling more slowly. */
  longestEpisode: 0.2,
  shortestEpisode: 150,
  /** With room for this many of the longest, some use random faces and some strict limits. */
  spareEpisodes: 3,
  /** A factor on the pressure of a strict episode. */
  strictPressure: 0.1,
  /** A task holds as many stages as have this many hops, so that its overhead does not count. */
  legHops: 2000,
  /** Up to this many objects the backend finishes every episode. */
  smallProblem: 12,
  /** Above this many it finishes only the best layout of all. */
  largeProblem: 300,
  /** Removing the overlaps of a large layout costs about this many hops for each object. */
  hopsPerFinish: 5,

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
  },
  /** The chance of picking an object that bears no load, against one that does. */
  idleChance: 0.15,
  /** A swap spans ⌊u^−rankStep⌋ ranks in the order of size, for a uniform u. */
  rankStep: 0.3,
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

  // Relaxation.
  /** Up to this many objects at a move's heights, all of them give way. */
  wholeLayer: 50,
  /** Otherwise those within this many sizes do. */
  localMargin: 1.6,
  /** The work of relaxing all objects, as a share of the work of the hops between. */
  relaxShare: 0.15,
  /** The most steps of a hop's descent, and of one for all objects. */
  hopSteps: 300,
  relaxSteps: 100,
  /** A descent ends once a window of steps gains less than this share of the temperature… */
  window: 3,
  precision: 0.02,
  /** …or once this many such gains would not get it accepted. */
  optimism: 8,
  /** The steps that L-BFGS remembers. */
  memory: 3,
  /** The arm by which a turn counts as a length, as a share of the object's reach. */
  lever: 0.8,
  /** The radius's step, times n^−¼: it is held by about √n contacts. */
  radiusScale: 0.7,

  // The energy.
  /** The margin of the neighbour lists, in sizes. */
  skin: 0.6,
  /** The weight of loose limits on mass, as a multiple of the pressure. */
  stiffness: 3,
  /** Polygons whose gap is above this share of the smaller get the exact, slower energy. */
  wideGap: 0.5,
  /** What a violation that only a change of face can mend counts as, at least. */
  wrongFaceViolation: 0.03,
  /** A factor on its energy for each unit of pressure, where it is the height of the centre of mass. */
  wrongFaceCost: 100,
};
