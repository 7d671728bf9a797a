import { Body, bodyAt, isRound, nobody } from './bodies';
import { first, laneAt, LANES, recordsFor, second } from './lanes';
import { settings } from './settings';

/** Four of the bodies that a descent moves. A mask has all bits of a lane set, or none. */
@unmanaged
export class Team {
  body: v128;
  x: v128;
  y: v128;
  cos: v128;
  sin: v128;
  /** The gradient of all but the pairs, and the energy of the wall. */
  byX: v128;
  byY: v128;
  byAngle: v128;
  wallEnergy: v128;
  anchorX: v128;
  anchorY: v128;
  /** The turn at the start. A variable t adds the angle 2·atan(t / (2·lever)). */
  baseCos: v128;
  baseSin: v128;
  perLever: v128;
  /** The angle's derivative in t. */
  turnRate: v128;
  /** Masks. */
  isFreeX: v128;
  isFreeY: v128;
  isRound: v128;
  reach: v128;
  wallBase: v128;
  wallSlope: v128;
}

export const TEAM: usize = offsetof<Team>();

export let teams: usize = 0;
export let teamsEnd: usize = 0;
export let activeCount = 0;
/** Whether some active body turns. */
export let anyTurns = false;

export function teamAt(address: usize): Team {
  return changetype<Team>(address);
}

export function memberOf(team: usize, lane: i32): Body {
  return load<Body>(team + 4 * lane, offsetof<Team>('body'));
}

export function activeAt(slot: i32): Body {
  return memberOf(laneAt(teams, TEAM, slot), 0);
}

export function allocateTeams(): void {
  teams = heap.alloc(TEAM * recordsFor(settings.partCount));
}

export function clearActive(): void {
  while (activeCount > 0) {
    const body = activeAt(--activeCount);
    body.slot = -1;
    body.isMover = false;
  }
}

export function activate(body: Body): void {
  if (body.slot >= 0) return;
  body.formerPose = body.pose;
  store<Body>(laneAt(teams, TEAM, (body.slot = activeCount++)), body, offsetof<Team>('body'));
}

export function activateAll(): void {
  clearActive();
  for (let index = 0; index < settings.partCount; index++) activate(bodyAt(index));
}

export function setAnchor(body: Body): void {
  const lane = laneAt(teams, TEAM, body.slot);
  store<f32>(lane, first(body.pose), offsetof<Team>('anchorX'));
  store<f32>(lane, second(body.pose), offsetof<Team>('anchorY'));
}

/** Makes a body as it is now the start of a descent. */
export function enrol(body: Body, slot: i32): void {
  const lane = laneAt(teams, TEAM, slot);
  store<Body>(lane, body, offsetof<Team>('body'));
  v128.store32_lane(lane, body.pose, 0, offsetof<Team>('anchorX'));
  v128.store32_lane(lane, body.pose, 1, offsetof<Team>('anchorY'));
  v128.store32_lane(lane, body.pose, 2, offsetof<Team>('baseCos'));
  v128.store32_lane(lane, body.pose, 3, offsetof<Team>('baseSin'));
  store<f32>(lane, body.perLever, offsetof<Team>('perLever'));
  store<i32>(lane, -(<i32>body.isFreeX), offsetof<Team>('isFreeX'));
  store<i32>(lane, -(<i32>body.isFreeY), offsetof<Team>('isFreeY'));
  store<i32>(lane, -(<i32>isRound(body)), offsetof<Team>('isRound'));
  store<f32>(lane, body.reach, offsetof<Team>('reach'));
  store<f32>(lane, body.wallBase, offsetof<Team>('wallBase'));
  store<f32>(lane, body.wallSlope, offsetof<Team>('wallSlope'));
}

export function enrolAll(): void {
  let turning = 0;
  for (let slot = 0; slot < LANES * recordsFor(activeCount); slot++) {
    const body = slot < activeCount ? activeAt(slot) : nobody();
    enrol(body, slot);
    turning |= <i32>(body.perLever > 0);
  }
  anyTurns = turning > 0;
  teamsEnd = teams + TEAM * recordsFor(activeCount);
}
