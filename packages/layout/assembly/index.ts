// A hop's descent for a planar model, in single precision and WebAssembly SIMD. The search in
// ../src/search states each energy, and is the reference that this kernel is tested against.
import { allocateTeams } from './active';
import { allocateBodies } from './bodies';
import { allocateEveryone } from './circles';
import { allocateGaps } from './gaps';
import { allocateReport } from './hop';
import { DESK } from './host';
import { allocateVectors } from './lbfgs';
import { allocateLinks } from './links';
import { allocateMasses } from './moments';
import { allocatePairs } from './pairs';
import { allocateRegion } from './region';
import { settings } from './settings';
import { allocateSieve } from './sieve';
import { allocateWall } from './wall';

export { setCorner, setMotion, setOutline, setRectangle } from './bodies';
export { setCircle } from './circles';
export { chooseTerms } from './energy';
export { addRule } from './gaps';
export { addEveryPart, countActive, keep, mount, pose, prepare, relax, undo, weigh } from './hop';
export { addLink } from './links';
export { setMass, setSecondMoments } from './moments';
export { addCircle, addMover, clearRegion } from './region';
export { chooseSums, keepSums } from './sums';
export { addFlatWall } from './wall';

export function deskAddress(): usize {
  return DESK;
}

export function setEnergy(skin: f32, wideGap: f32, hopeless: f32): void {
  settings.skin = skin;
  settings.wideGap = wideGap;
  settings.hopeless = hopeless;
}

export function setDescent(
  wholeLayer: i32,
  localMargin: f32,
  memory: i32,
  window: i32,
  optimism: f64,
): void {
  settings.wholeLayer = wholeLayer;
  settings.localMargin = localMargin;
  settings.memory = memory;
  settings.window = window;
  settings.optimism = optimism;
}

/** Call once, after the settings and before all else. Returns the address of the report. */
export function allocate(
  bodies: i32,
  parts: i32,
  seats: i32,
  corners: i32,
  pairs: i32,
  cases: i32,
  flatWalls: i32,
): usize {
  settings.bodyCount = bodies;
  settings.partCount = parts;
  allocateBodies();
  allocateEveryone();
  allocateTeams();
  allocateRegion();
  allocateVectors();
  allocateWall(corners, flatWalls);
  allocateMasses(cases);
  allocateLinks();
  allocatePairs(pairs);
  allocateSieve(pairs);
  allocateGaps(seats);
  return allocateReport();
}
