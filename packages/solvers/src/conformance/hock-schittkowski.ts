// Problems, starts and optima from W. Hock and K. Schittkowski, "Test Examples for Nonlinear
// Programming Codes", Lecture Notes in Economics and Mathematical Systems 187, Springer, 1981.
import type { KnownProblem } from './statement.js';

export const HS001: KnownProblem = {
  name: 'HS001',
  minimise: '100 (x2 - x1^2)^2 + (1 - x1)^2',
  lower: [-Infinity, -1.5],
  start: [-2, 1],
  optimum: 0,
};

export const HS071: KnownProblem = {
  name: 'HS071',
  minimise: 'x1 x4 (x1 + x2 + x3) + x3',
  subjectTo: ['x1 x2 x3 x4 >= 25', 'x1^2 + x2^2 + x3^2 + x4^2 = 40'],
  lower: 1,
  upper: 5,
  start: [1, 5, 5, 1],
  optimum: 17.0140173,
};

export const HOCK_SCHITTKOWSKI: readonly KnownProblem[] = [
  HS001,
  {
    name: 'HS005',
    minimise: 'sin(x1 + x2) + (x1 - x2)^2 - 1.5 x1 + 2.5 x2 + 1',
    lower: [-1.5, -3],
    upper: [4, 3],
    start: [0, 0],
    optimum: -Math.sqrt(3) / 2 - Math.PI / 3,
  },
  {
    name: 'HS006',
    minimise: '(1 - x1)^2',
    subjectTo: ['10 (x2 - x1^2) = 0'],
    start: [-1.2, 1],
    optimum: 0,
  },
  {
    name: 'HS007',
    minimise: 'ln(1 + x1^2) - x2',
    subjectTo: ['(1 + x1^2)^2 + x2^2 = 4'],
    start: [2, 2],
    optimum: -Math.sqrt(3),
  },
  {
    name: 'HS010',
    minimise: 'x1 - x2',
    subjectTo: ['-3 x1^2 + 2 x1 x2 - x2^2 >= -1'],
    start: [-10, 10],
    optimum: -1,
  },
  {
    name: 'HS012',
    minimise: '0.5 x1^2 + x2^2 - x1 x2 - 7 x1 - 7 x2',
    subjectTo: ['4 x1^2 + x2^2 <= 25'],
    start: [0, 0],
    optimum: -30,
  },
  {
    name: 'HS014',
    minimise: '(x1 - 2)^2 + (x2 - 1)^2',
    subjectTo: ['0.25 x1^2 + x2^2 <= 1', 'x1 - 2 x2 = -1'],
    start: [2, 2],
    optimum: 9 - 2.875 * Math.sqrt(7),
  },
  {
    name: 'HS021',
    minimise: '0.01 x1^2 + x2^2 - 100',
    subjectTo: ['10 x1 - x2 >= 10'],
    lower: [2, -50],
    upper: 50,
    start: [-1, -1],
    optimum: -99.96,
  },
  {
    name: 'HS028',
    minimise: '(x1 + x2)^2 + (x2 + x3)^2',
    subjectTo: ['x1 + 2 x2 + 3 x3 = 1'],
    start: [-4, 1, 1],
    optimum: 0,
  },
  {
    name: 'HS035',
    minimise: '9 - 8 x1 - 6 x2 - 4 x3 + 2 x1^2 + 2 x2^2 + x3^2 + 2 x1 x2 + 2 x1 x3',
    subjectTo: ['x1 + x2 + 2 x3 <= 3'],
    lower: 0,
    start: [0.5, 0.5, 0.5],
    optimum: 1 / 9,
  },
  {
    name: 'HS037',
    minimise: '-x1 x2 x3',
    subjectTo: ['0 <= x1 + 2 x2 + 2 x3 <= 72'],
    lower: 0,
    upper: 42,
    start: [10, 10, 10],
    optimum: -3456,
  },
  {
    name: 'HS039',
    minimise: '-x1',
    subjectTo: ['x2 - x1^3 - x3^2 = 0', 'x1^2 - x2 - x4^2 = 0'],
    start: [2, 2, 2, 2],
    optimum: -1,
  },
  {
    name: 'HS040',
    minimise: '-x1 x2 x3 x4',
    subjectTo: ['x1^3 + x2^2 = 1', 'x1^2 x4 - x3 = 0', 'x4^2 - x2 = 0'],
    start: [0.8, 0.8, 0.8, 0.8],
    optimum: -0.25,
  },
  {
    name: 'HS043',
    minimise: 'x1^2 + x2^2 + 2 x3^2 + x4^2 - 5 x1 - 5 x2 - 21 x3 + 7 x4',
    subjectTo: [
      'x1^2 + x2^2 + x3^2 + x4^2 + x1 - x2 + x3 - x4 <= 8',
      'x1^2 + 2 x2^2 + x3^2 + 2 x4^2 - x1 - x4 <= 10',
      '2 x1^2 + x2^2 + x3^2 + 2 x1 - x2 - x4 <= 5',
    ],
    start: [0, 0, 0, 0],
    optimum: -44,
  },
  {
    name: 'HS065',
    minimise: '(x1 - x2)^2 + (x1 + x2 - 10)^2 / 9 + (x3 - 5)^2',
    subjectTo: ['x1^2 + x2^2 + x3^2 <= 48'],
    lower: [-4.5, -4.5, -5],
    upper: [4.5, 4.5, 5],
    start: [-5, 5, 0],
    optimum: 0.9535288567,
  },
  {
    name: 'HS066',
    minimise: '0.2 x3 - 0.8 x1',
    subjectTo: ['x2 - exp(x1) >= 0', 'x3 - exp(x2) >= 0'],
    lower: 0,
    upper: [100, 100, 10],
    start: [0, 1.05, 2.9],
    optimum: 0.5181632741,
  },
  HS071,
  {
    name: 'HS100',
    minimise:
      '(x1 - 10)^2 + 5 (x2 - 12)^2 + x3^4 + 3 (x4 - 11)^2 + 10 x5^6 + 7 x6^2 + x7^4 - 4 x6 x7 - 10 x6 - 8 x7',
    subjectTo: [
      '2 x1^2 + 3 x2^4 + x3 + 4 x4^2 + 5 x5 <= 127',
      '7 x1 + 3 x2 + 10 x3^2 + x4 - x5 <= 282',
      '23 x1 + x2^2 + 6 x6^2 - 8 x7 <= 196',
      '4 x1^2 + x2^2 - 3 x1 x2 + 2 x3^2 + 5 x6 - 11 x7 <= 0',
    ],
    start: [1, 2, 0, 4, 0, 1, 1],
    optimum: 680.6300573,
  },
];
