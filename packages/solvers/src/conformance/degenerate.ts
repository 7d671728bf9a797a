import type { KnownProblem } from './statement.js';

/** What layouts often do to a solver, with optima in closed form. */
export const DEGENERATE: readonly KnownProblem[] = [
  {
    name: 'redundant equalities',
    minimise: 'x1^2 + x2^2 + x3^2',
    subjectTo: ['x1 + x2 + x3 = 3', '2 x1 + 2 x2 + 2 x3 = 6'],
    start: [3, -1, 0],
    optimum: 3,
  },
  {
    name: 'redundant inequalities',
    minimise: 'x1 + x2',
    subjectTo: ['x1^2 + x2^2 <= 2', 'x1^2 + x2^2 <= 2', 'x1 >= -1', 'x2 >= -1'],
    start: [0.5, 0.2],
    optimum: -2,
  },
  {
    name: 'a fixed variable',
    minimise: '(x1 - x2)^2 + (x2 - x3)^2 + x1',
    subjectTo: ['x2 x3 >= 6'],
    lower: [-Infinity, 2, -Infinity],
    upper: [Infinity, 2, Infinity],
    start: [0, 0, 5],
    optimum: 2.75,
  },
  {
    name: 'only fixed variables',
    minimise: 'x1 x2',
    subjectTo: ['x1 + x2 <= 6'],
    lower: [2, 3],
    upper: [2, 3],
    start: [2, 3],
    optimum: 6,
  },
  {
    name: 'a constant objective',
    minimise: '0',
    subjectTo: ['x1^2 + x2^2 = 25', 'x1 x2 >= 9'],
    start: [2, 1],
    optimum: 0,
  },
  {
    name: 'three unit circles in the least circle, free to turn',
    minimise: 'x7',
    subjectTo: [
      '(x1 - x3)^2 + (x2 - x4)^2 >= 4',
      '(x1 - x5)^2 + (x2 - x6)^2 >= 4',
      '(x3 - x5)^2 + (x4 - x6)^2 >= 4',
      '(x7 - 1)^2 - x1^2 - x2^2 >= 0',
      '(x7 - 1)^2 - x3^2 - x4^2 >= 0',
      '(x7 - 1)^2 - x5^2 - x6^2 >= 0',
    ],
    lower: [-9, -9, -9, -9, -9, -9, 1],
    start: [1.5, 0.1, -0.6, 1, -0.4, -1.2, 3],
    optimum: 1 + 2 / Math.sqrt(3),
  },
];
