import type { Container, Shape } from '@mblp/geometry';
import type { Expansion } from '../smooth/smooth-function.js';
import { arcAt, heightAt, profileOf, ROUNDING, type Profile } from './profile.js';

const MOST_NEWTON_STEPS = 200;

/** For a straight wall whose radius falls by `taper` times the base radius per unit of height. */
function coneLimit(
  profile: Profile,
  z: number,
  radius: number,
  taper: number,
  clearance: number,
): Expansion {
  const lean = radius * taper;
  const secant = Math.sqrt(1 + lean * lean);
  const arc = arcAt(profile, Math.abs(lean) / secant);
  const rounding = arc.radius + clearance;
  const centre = z + Math.sign(lean) * arc.z;
  return {
    value: radius - lean * centre - arc.r - rounding * secant,
    slope: 1 - taper * (centre + (rounding * lean) / secant),
    curvature: (-rounding * taper * taper) / secant ** 3,
  };
}

/**
 * The wall's tangent with the normal (1, t) allows the limit
 * focus/t + headroom·t − arc.r − rounding·(√(1 + t²) − t), where focus = radius²/(4·height).
 * It is least where headroom·t² + rounding·s²/(1 + s) = focus, with s = t/√(1 + t²).
 * The left side is concave and rising in t², so Newton's method converges from below.
 */
function paraboloidLimit(
  profile: Profile,
  z: number,
  radius: number,
  height: number,
  clearance: number,
): Expansion {
  const depthAt = (nz: number): number => height - z - heightAt(profile, nz) - clearance * nz;
  const excess = -depthAt(1);
  if (excess > ROUNDING * height) {
    // Past the apex no radius helps. Any negative, rising function says so.
    const term = (excess * height) / radius;
    return { value: -excess - term, slope: term / radius, curvature: (-2 * term) / radius ** 2 };
  }
  const focus = radius ** 2 / (4 * height);
  const { shoulder } = profile;
  const onTop = shoulder ** 2 * depthAt(shoulder) <= focus * (1 - shoulder ** 2);
  const arc = onTop ? profile.top : profile.side;
  const rounding = arc.radius + clearance;
  const headroom = Math.max(height - z - arc.z - rounding, ROUNDING ** 2 * height);
  let square = focus / (headroom + rounding);
  let rate = headroom;
  for (let k = 0; k < MOST_NEWTON_STEPS && rounding > 0; k++) {
    const s = Math.sqrt(square / (1 + square));
    rate = headroom + (rounding * (2 + s)) / (2 * ((1 + s) * (1 + square)) ** 2);
    const step = (focus - headroom * square - (rounding * s * s) / (1 + s)) / rate;
    if (!(step > 1e-15 * square)) break;
    square += step;
  }
  const t = Math.sqrt(square);
  const slope = radius / (2 * height * t);
  return {
    value: focus / t + headroom * t - arc.r - rounding / (Math.sqrt(1 + square) + t),
    slope,
    curvature: slope / radius - slope ** 2 / (2 * rate * t),
  };
}

/**
 * A shape whose origin is at height `z` keeps `clearance` from the side wall exactly where every
 * vertex of its outline is within `value` of the axis. A negative value means that it does not fit.
 * The derivatives are in the container's radius, with which a cone keeps its proportions.
 */
export function wallLimit(
  shape: Shape,
  z: number,
  container: Container,
  clearance: number,
): Expansion {
  const profile = profileOf(shape);
  const { radius, height } = container;
  if (container.shape === 'paraboloid') {
    return paraboloidLimit(profile, z, radius, height, clearance);
  }
  const taper = container.shape === 'cone' ? (1 - container.topRadius / radius) / height : 0;
  return coneLimit(profile, z, radius, taper, clearance);
}
