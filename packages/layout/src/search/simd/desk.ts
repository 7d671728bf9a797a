// The places in the desk: the doubles that the search and its WebAssembly kernel hand each other.
// Both languages compile this file.

/** The whole scene's energy, less what no active body can change: its two terms. */
export const PENALTY = 0;
export const OBJECTIVE = 1;
export const OBJECTIVE_WEIGHT = 2;
/** The radius's weight in the objective, and its range. */
export const RADIUS_WEIGHT = 3;
export const RADIUS_MIN = 4;
export const RADIUS_MAX = 5;
/** The answer to a question about a pair's gaps. */
export const OUTER = 6;
export const INNER = 7;
/** The number of bodies that the evaluations so far have moved. */
export const WORK = 8;

/** The scene's shared coordinates, the change of each for a unit step, and the gradient in them. */
export const MOST_SHARED = 16;
export const SHARED = 16;
export const SHARED_SCALE = SHARED + MOST_SHARED;
export const BY_SHARED = SHARED_SCALE + MOST_SHARED;

/** Sums over the parts: the length of the links, and then each case's moments about the origin. */
export const MOST_CASES = 8;
export const LINK_SUM = 0;
export const FIRST_MOMENT = 1;
export const MOMENTS_OF_CASE = 9;
export const MOST_SUMS = FIRST_MOMENT + MOMENTS_OF_CASE * MOST_CASES;
export const SUMS = BY_SHARED + MOST_SHARED;
export const BY_SUMS = SUMS + MOST_SUMS;

export const DESK_SIZE = BY_SUMS + MOST_SUMS;

/** The floats that the kernel reports of each body. */
export const REPORT_X = 0;
export const REPORT_Y = 1;
export const REPORT_COS = 2;
export const REPORT_SIN = 3;
export const REPORT_OVERLAP = 4;
export const REPORT_BODY = 5;
export const REPORT_SIZE = 8;

/** The radius's place among the shared coordinates. */
export const RADIUS = 0;

/** A move of more bodies gets one region for all. */
export const MOST_SINGLE = 6;

/** The bounds that a rule between two parts has. */
export const HAS_MIN = 1;
export const HAS_MAX = 2;
