import { describeLayout, type Placement, type Problem, type Result } from '@mblp/problem/core';

export const SCRIPT_ID = '</script><b>x</b>';
export const FORMULA_ID = '=1+1';
export const INCH_ID = 'Düse 1/2"';
export const CODES_ID = "it's \\X2\\ ]]> & <!-- $& 🛰, or";

/** Every shape, on three faces and at a given z, with ids that some output could mistake for code. */
export const problem: Problem = {
  name: '<i>module</i></title>',
  units: { length: 'mm', mass: 'kg' },
  container: { shape: 'cone', height: 600, radius: 500, topRadius: 400 },
  racks: [{ z: 300, thickness: 20 }],
  clearance: 5,
  keepOuts: [{ id: 'tube', shape: 'cylinder', radius: 40, height: 600, x: 0, y: 0, z: 300 }],
  objective: 'inertiaZ',
  objects: [
    { id: SCRIPT_ID, shape: 'box', length: 200, width: 100, height: 80, mass: 12 },
    { id: FORMULA_ID, shape: 'cylinder', radius: 70, height: 120, mass: 8 },
    { id: INCH_ID, shape: 'sphere', radius: 90, mass: 5 },
    { id: CODES_ID, shape: 'torus', majorRadius: 100, minorRadius: 30, mass: 3 },
    { id: 'tank', shape: 'spherocylinder', radius: 80, height: 100, capHeight: 30, mass: 20 },
    {
      id: 'wedge',
      shape: 'prism',
      height: 60,
      vertices: [
        [0, 0],
        [0, 90],
        [120, 0],
      ],
      mass: 2,
    },
    { id: '007', shape: 'prism', height: 40, sides: 6, radius: 60, z: 450, mass: 1 },
  ],
};

export const placements: Placement[] = [
  { id: SCRIPT_ID, x: 250, y: -100, z: 40, angle: 90, bay: 1, mount: 'floor' },
  { id: FORMULA_ID, x: 250, y: 100, z: 60, angle: 0, bay: 1, mount: 'floor' },
  { id: INCH_ID, x: -200.125, y: 150, z: 200, angle: 0, bay: 1, mount: 'ceiling' },
  { id: CODES_ID, x: -200, y: -100, z: 340, angle: 0, bay: 2, mount: 'floor' },
  { id: 'tank', x: 200, y: 0, z: 390, angle: 0, bay: 2, mount: 'floor' },
  { id: 'wedge', x: 0, y: 200, z: 340, angle: 90, bay: 2, mount: 'floor' },
  { id: '007', x: 0, y: -280, z: 450, angle: 0, bay: 2 },
];

const { PI, sqrt } = Math;

/** Worked out by hand, in mm: each part's volume, and the corners of the box around it. */
export const solids = [
  { id: SCRIPT_ID, volume: 200 * 100 * 80, min: [200, -200, 0], max: [300, 0, 80] },
  { id: FORMULA_ID, volume: PI * 70 ** 2 * 120, min: [180, 30, 0], max: [320, 170, 120] },
  {
    id: INCH_ID,
    volume: (4 / 3) * PI * 90 ** 3,
    min: [-290.125, 60, 110],
    max: [-110.125, 240, 290],
  },
  {
    id: CODES_ID,
    volume: 2 * PI ** 2 * 100 * 30 ** 2,
    min: [-330, -230, 310],
    max: [-70, 30, 370],
  },
  {
    id: 'tank',
    volume: PI * 80 ** 2 * 100 + (PI * 30 * (3 * 80 ** 2 + 30 ** 2)) / 3,
    min: [120, -80, 310],
    max: [280, 80, 470],
  },
  { id: 'wedge', volume: 0.5 * 90 * 120 * 60, min: [-90, 200, 310], max: [0, 320, 370] },
  {
    id: '007',
    volume: 1.5 * sqrt(3) * 60 ** 2 * 40,
    min: [-60, -280 - 30 * sqrt(3), 430],
    max: [60, -280 + 30 * sqrt(3), 470],
  },
];

export const layout = describeLayout(problem, placements, 500);

export const result: Result = { format: 1, status: 'feasible', layouts: [layout] };

/** As after an edit by hand: the cylinder is 20 mm into the box, and the figures are stale. */
export const overlapping = {
  ...layout,
  placements: placements.map((at) => (at.id === FORMULA_ID ? { ...at, y: 50 } : at)),
};
