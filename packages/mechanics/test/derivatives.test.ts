import { describe, expect, it } from 'vitest';
import { ownMassProperties, placeMass, secondMoments, weightedMoments } from '../src/index.js';

const own = ownMassProperties({
  shape: 'box',
  length: 2,
  width: 1,
  height: 3,
  mass: 1.7,
  centerOfMass: { x: 0.3, y: -0.2, z: 0.4 },
  inertia: { xx: 1.1, yy: 1.5, zz: 0.9, xy: 0.12, yz: -0.07, xz: 0.2 },
});
const Z = 0.8;
const body = {
  mass: own.mass,
  centroid: { ...own.centerOfMass, z: own.centerOfMass.z + Z },
  second: secondMoments(own.inertia),
};
const POSES: [number, number, number][] = [
  [0.5, -1.2, 0.7],
  [-2, 0.3, 2.9],
  [0, 0, -1.9],
];

describe.each(['x', 'y', 'xx', 'yy', 'xy', 'yz', 'xz'] as const)('the moment %s', (name) => {
  const moment = weightedMoments(body, { [name]: 1.3 });

  it.each(POSES)('is that of the placed body at (%d, %d, %d)', (x, y, angle) => {
    const { mass, centerOfMass, inertia } = placeMass(own, {
      x,
      y,
      z: Z,
      angle: (angle * 180) / Math.PI,
    });
    const ofPoint = [...name].reduce((product, axis) => product * centerOfMass[axis as 'x'], mass);
    const aboutCentroid = name === 'x' || name === 'y' ? 0 : secondMoments(inertia)[name];
    expect(moment(x, y, angle)).toBeCloseTo(1.3 * (ofPoint + aboutCentroid), 12);
  });

  it.each(POSES)('has the derivatives of finite differences at (%d, %d, %d)', (...pose) => {
    const step = 1e-5;
    const sampleAt = (i: number, shift: number) => {
      const [x, y, angle] = pose.with(i, pose[i] + shift);
      const [gradient, hessian] = [new Float64Array(3), new Float64Array(6)];
      return { value: moment(x, y, angle, gradient, hessian), gradient, hessian };
    };
    const { gradient, hessian } = sampleAt(0, 0);
    for (let i = 0, entry = 0; i < 3; i++) {
      const [up, down] = [sampleAt(i, step), sampleAt(i, -step)];
      expect(gradient[i]).toBeCloseTo((up.value - down.value) / (2 * step), 7);
      for (let j = 0; j <= i; j++) {
        expect(hessian[entry++]).toBeCloseTo((up.gradient[j] - down.gradient[j]) / (2 * step), 7);
      }
    }
  });
});
