import { describeLayout, type Placement, type Problem, type Result } from '@mblp/problem/core';

const box = (length: number, width: number, height: number) =>
  ({ shape: 'box', length, width, height }) as const;

export const PANEL_ID = 'web/<1>';

/** A box with every new shape and pose. The radio, on a wall, reaches over the bottle. */
export const problem: Problem = {
  name: 'bus',
  units: { length: 'mm', mass: 'kg' },
  container: box(600, 400, 500),
  racks: [{ z: 300, thickness: 20 }],
  panels: [{ id: PANEL_ID, from: [0, -300], to: [0, 100], thickness: 10, bay: 2 }],
  keepOuts: [
    {
      id: 'strut',
      shape: 'cylinder',
      radius: 10,
      height: 900,
      x: -200,
      y: 150,
      z: 250,
      axis: { x: 1, z: 10 },
    },
  ],
  objective: 'imbalance',
  objects: [
    {
      id: 'radio',
      ...box(160, 100, 60),
      mass: 2,
      zones: [{ id: 'plug', ...box(40, 100, 60), x: 100 }],
    },
    { id: 'bottle', shape: 'cylinder', radius: 40, height: 200, mass: 4, base: '+x' },
    { id: 'wheel', shape: 'cylinder', radius: 50, height: 40, mass: 1, base: { x: 1, z: -1 } },
    { id: 'horn', shape: 'cone', radius: 20, topRadius: 50, height: 90, mass: 1, base: '-z' },
    {
      id: 'wedge',
      shape: 'hull',
      points: [
        [0, 0, 0],
        [90, 0, 0],
        [0, 60, 0],
        [0, 0, 30],
        [10, 10, 5],
      ],
      mass: 1,
    },
    {
      id: 'camera',
      shape: 'compound',
      pieces: [box(80, 80, 80), { shape: 'cylinder', radius: 20, height: 60, x: 70, axis: '+x' }],
      mass: 3,
    },
    { id: 'mast', shape: 'cylinder', radius: 30, height: 450, mass: 2, passesRacks: true },
    { id: 'shelf', ...box(100, 100, 10), mass: 1, z: 100 },
    { id: 'sensor', ...box(8, 8, 8), mass: 0.1, z: 40 },
    { id: 'lid', ...box(60, 60, 10), mass: 1, z: 200 },
  ],
};

const { PI, SQRT1_2 } = Math;
const WHEEL_REACH = 70 * SQRT1_2;

const placements: Placement[] = [
  { id: 'radio', x: 270, y: 20, z: 150, angle: 0, bay: 1, mount: '+x' },
  { id: 'bottle', x: 180, y: 0, z: 40, angle: 0, bay: 1, mount: 'floor', base: '+x' },
  {
    id: 'wheel',
    x: 0,
    y: -120,
    z: WHEEL_REACH,
    angle: 0,
    bay: 1,
    mount: 'floor',
    base: { x: 1, z: -1 },
  },
  { id: 'horn', x: 150, y: 100, z: 455, angle: 0, bay: 2, mount: 'ceiling', base: '-z' },
  { id: 'wedge', x: -5, y: 50, z: 350, angle: 0, bay: 2, mount: `${PANEL_ID}.left` },
  { id: 'camera', x: 150, y: -120, z: 350, angle: 90, bay: 2, mount: 'floor' },
  { id: 'mast', x: -200, y: -100, z: 225, angle: 0, bay: 1, mount: 'floor' },
  { id: 'shelf', x: -50, y: 50, z: 100, angle: 0, bay: 1 },
  { id: 'sensor', x: 60, y: 150, z: 40, angle: 0, bay: 1 },
  { id: 'lid', x: -10, y: 80, z: 200, angle: 0, bay: 1 },
];

/** Worked out by hand, in mm: each new solid's volume, and the corners of the box around it. */
export const solids = [
  { id: 'radio', volume: 160 * 100 * 60, min: [240, -60, 100], max: [300, 100, 200] },
  { id: 'bottle', volume: PI * 40 ** 2 * 200, min: [80, -40, 0], max: [280, 40, 80] },
  {
    id: 'wheel',
    volume: PI * 50 ** 2 * 40,
    min: [-WHEEL_REACH, -170, 0],
    max: [WHEEL_REACH, -70, 2 * WHEEL_REACH],
  },
  {
    id: 'horn',
    volume: (PI * 90 * (400 + 1000 + 2500)) / 3,
    min: [100, 50, 410],
    max: [200, 150, 500],
  },
  { id: 'wedge', volume: (90 * 60 * 30) / 6, min: [-35, -40, 350], max: [-5, 50, 410] },
  {
    id: 'camera',
    volume: 80 ** 3 + PI * 20 ** 2 * 60,
    min: [110, -160, 310],
    max: [190, -20, 390],
  },
];

export const layout = describeLayout(problem, placements, Math.hypot(300, 200));

export const result: Result = { format: 1, status: 'feasible', layouts: [layout] };
