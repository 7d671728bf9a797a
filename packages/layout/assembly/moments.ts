// Sums the moments of the active parts and carries a gradient in the sums back, as `Moments` does.
import { X, XX, XY, XZ, Y, YY, YZ, Z, ZZ } from '../src/search/energy/moment-places';
import { TEAM, teamAt, teams, teamsEnd } from './active';
import { Body } from './bodies';
import {
  all,
  cross,
  dot,
  laneAt,
  minus,
  plus,
  recordsFor,
  square,
  sumOf,
  times,
  twice,
} from './lanes';
import { read, write } from './host';
import { settings } from './settings';

/** Four parts in one case. The centroid is from the pivot, and the second moments are central. */
@unmanaged
class Masses {
  mass: v128;
  armX: v128;
  armY: v128;
  z: v128;
  /** Half the sum and half the difference of xx and yy. */
  even: v128;
  uneven: v128;
  zz: v128;
  xy: v128;
  xz: v128;
  yz: v128;
}

const MASSES: usize = offsetof<Masses>();

/** For each case: all parts unturned, the active ones unturned, and those as they were last summed. */
let ofParts: usize = 0;
let ofActive: usize = 0;
let ofTurned: usize = 0;
let caseBytes: usize = 0;

export function allocateMasses(cases: i32): void {
  caseBytes = MASSES * recordsFor(settings.partCount + 1);
  ofParts = heap.alloc(cases * caseBytes);
  ofActive = heap.alloc(cases * caseBytes);
  ofTurned = heap.alloc(cases * caseBytes);
}

export function setMass(massCase: i32, index: i32, mass: f32, x: f32, y: f32, z: f32): void {
  const lane = laneAt(ofParts + massCase * caseBytes, MASSES, index);
  store<f32>(lane, mass, offsetof<Masses>('mass'));
  store<f32>(lane, x, offsetof<Masses>('armX'));
  store<f32>(lane, y, offsetof<Masses>('armY'));
  store<f32>(lane, z, offsetof<Masses>('z'));
}

export function setSecondMoments(
  massCase: i32,
  index: i32,
  xx: f32,
  yy: f32,
  zz: f32,
  xy: f32,
  xz: f32,
  yz: f32,
): void {
  const lane = laneAt(ofParts + massCase * caseBytes, MASSES, index);
  store<f32>(lane, (xx + yy) / 2, offsetof<Masses>('even'));
  store<f32>(lane, (xx - yy) / 2, offsetof<Masses>('uneven'));
  store<f32>(lane, zz, offsetof<Masses>('zz'));
  store<f32>(lane, xy, offsetof<Masses>('xy'));
  store<f32>(lane, xz, offsetof<Masses>('xz'));
  store<f32>(lane, yz, offsetof<Masses>('yz'));
}

export function enrolMass(massCase: i32, body: Body, slot: i32, withSecond: bool): void {
  const from = laneAt(ofParts + massCase * caseBytes, MASSES, min(body.index, settings.partCount));
  const to = laneAt(ofActive + massCase * caseBytes, MASSES, slot);
  const end = withSecond ? MASSES : offsetof<Masses>('even');
  for (let field: usize = 0; field < end; field += 16)
    store<f32>(to + field, load<f32>(from + field));
  store<f32>(to, load<f32>(from, offsetof<Masses>('z')) + body.z, offsetof<Masses>('z'));
}

/** Writes the first moments to the desk from `place` on, and keeps the turned arms. */
export function sumFirstMoments(massCase: i32, place: i32): void {
  let x = all(0);
  let y = all(0);
  let z = all(0);
  for (let at = teams, k = massCase * caseBytes; at < teamsEnd; at += TEAM, k += MASSES) {
    const team = teamAt(at);
    const own = changetype<Masses>(ofActive + k);
    const turned = changetype<Masses>(ofTurned + k);
    turned.armX = cross(team.cos, team.sin, own.armY, own.armX);
    turned.armY = dot(team.sin, team.cos, own.armX, own.armY);
    x = plus(x, times(own.mass, plus(team.x, turned.armX)));
    y = plus(y, times(own.mass, plus(team.y, turned.armY)));
    z = plus(z, times(own.mass, own.z));
  }
  write(place + X, sumOf(x));
  write(place + Y, sumOf(y));
  write(place + Z, sumOf(z));
}

/** Call after `sumFirstMoments`. */
export function sumSecondMoments(massCase: i32, place: i32): void {
  let xx = all(0);
  let yy = all(0);
  let zz = all(0);
  let xy = all(0);
  let xz = all(0);
  let yz = all(0);
  for (let at = teams, k = massCase * caseBytes; at < teamsEnd; at += TEAM, k += MASSES) {
    const team = teamAt(at);
    const own = changetype<Masses>(ofActive + k);
    const turned = changetype<Masses>(ofTurned + k);
    const cosOfDouble = minus(square(team.cos), square(team.sin));
    const sinOfDouble = twice(times(team.cos, team.sin));
    turned.uneven = cross(cosOfDouble, sinOfDouble, own.xy, own.uneven);
    turned.xy = dot(sinOfDouble, cosOfDouble, own.uneven, own.xy);
    turned.xz = cross(team.cos, team.sin, own.yz, own.xz);
    turned.yz = dot(team.sin, team.cos, own.xz, own.yz);
    const x = plus(team.x, turned.armX);
    const y = plus(team.y, turned.armY);
    const byX = times(own.mass, x);
    const byY = times(own.mass, y);
    xx = plus(xx, plus(times(byX, x), plus(own.even, turned.uneven)));
    yy = plus(yy, plus(times(byY, y), minus(own.even, turned.uneven)));
    zz = plus(zz, plus(times(own.mass, square(own.z)), own.zz));
    xy = plus(xy, plus(times(byX, y), turned.xy));
    xz = plus(xz, plus(times(byX, own.z), turned.xz));
    yz = plus(yz, plus(times(byY, own.z), turned.yz));
  }
  write(place + XX, sumOf(xx));
  write(place + YY, sumOf(yy));
  write(place + ZZ, sumOf(zz));
  write(place + XY, sumOf(xy));
  write(place + XZ, sumOf(xz));
  write(place + YZ, sumOf(yz));
}

/** The chain rule, from the gradient that is on the desk from `place` on. */
export function spreadMoments(massCase: i32, place: i32, withSecond: bool): void {
  const byX = all(<f32>read(place + X));
  const byY = all(<f32>read(place + Y));
  const byXX = all(<f32>(2 * read(place + XX)));
  const byYY = all(<f32>(2 * read(place + YY)));
  const byXY = all(<f32>read(place + XY));
  const byXZ = all(<f32>read(place + XZ));
  const byYZ = all(<f32>read(place + YZ));
  for (let at = teams, k = massCase * caseBytes; at < teamsEnd; at += TEAM, k += MASSES) {
    const team = teamAt(at);
    const own = changetype<Masses>(ofActive + k);
    const turned = changetype<Masses>(ofTurned + k);
    let alongX = byX;
    let alongY = byY;
    let byAngle = team.byAngle;
    if (withSecond) {
      const x = plus(team.x, turned.armX);
      const y = plus(team.y, turned.armY);
      alongX = plus(alongX, plus(dot(byXX, byXY, x, y), times(byXZ, own.z)));
      alongY = plus(alongY, plus(dot(byXY, byYY, x, y), times(byYZ, own.z)));
      byAngle = plus(byAngle, dot(minus(byYY, byXX), twice(byXY), turned.xy, turned.uneven));
      byAngle = plus(byAngle, cross(turned.xz, turned.yz, byXZ, byYZ));
    }
    alongX = times(own.mass, alongX);
    alongY = times(own.mass, alongY);
    team.byX = plus(team.byX, alongX);
    team.byY = plus(team.byY, alongY);
    team.byAngle = plus(byAngle, cross(turned.armX, turned.armY, alongX, alongY));
  }
}
