import { faceFrame, NO_TURN, vec3 } from '@mblp/geometry';
import type { Problem } from '@mblp/problem/core';
import { verticalFacesOf } from '@mblp/problem/internal';
import { isSameSite, type Site } from '#views';
import type { Wish } from './session/session.js';

/** The greatest of 1, 2 and 5 times a power of ten that is within a hundredth of the radius. */
export function stepFor(radius: number): number {
  const power = 10 ** Math.floor(Math.log10(radius / 100));
  return power * ([5, 2].find((factor) => factor * power <= radius / 100) ?? 1);
}

/** To the right and upwards, as the part's plan shows it. */
export function nudged(problem: Problem, right: number, up: number): Wish {
  return (at) => {
    const face = verticalFacesOf(problem).get(at.mount ?? '');
    const [x, y, z] = vec3.rotate(face ? faceFrame(face.normal) : NO_TURN, [right, up, 0]);
    return { x: at.x + x, y: at.y + y, z: at.z + z };
  };
}

/** By so many degrees, or to the next allowed angle that way. */
export function turned(degrees: number): Wish {
  return ({ angle }, { angles }) => {
    if (!angles) return { angle: degrees * Math.floor(angle / degrees + 1 + 1e-6) };
    const ahead = (to: number): number =>
      ((((to - angle) * Math.sign(degrees)) % 360) + 360) % 360 || 360;
    return { angle: angles.reduce((a, b) => (ahead(b) < ahead(a) ? b : a)) };
  };
}

export function distinctSites(sites: Site[]): Site[] {
  const keyed = sites.map(({ bay, mount }) => [`${bay} ${mount}`, { bay, mount }] as const);
  return [...new Map(keyed).values()];
}

/** To the next of its faces at 1, and to the one before at −1. */
export function sentOn(offset: number): Wish {
  return (at, { mountings }) => {
    const sites = distinctSites(mountings);
    const index = sites.findIndex((site) => isSameSite(site, at));
    return sites[(index + offset + sites.length) % sites.length];
  };
}
