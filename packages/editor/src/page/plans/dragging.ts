import { vec3, type Point } from '@mblp/geometry';
import type { Move } from '@mblp/layout/editing';
import type { Placement } from '@mblp/problem/core';
import { encloses, isSameSite, polygonOf, printable, projected } from '#views';
import type { Part, Plan } from '#views';
import type { Session } from '../session/session.js';

/** In pixels: a pointer that goes less far has only clicked. */
const CLICK_SLACK = 4;
/** Within this many pixels of the board's top or bottom, a drag scrolls it. */
const SCROLL_EDGE = 6;
const SCROLL_SPEED = 10;
/** In degrees: a turn snaps to multiples of `every` from `within` of them, and else to whole ones. */
const SNAP = { every: 15, within: 4 };

/** A plan as it is on the screen. The element's own coordinates are pixels about the plan's (0, 0). */
export interface Surface {
  plan: Plan;
  scale: number;
  element: SVGGElement;
}

type Ending = 'release' | 'goBack';

interface Grip {
  kind: 'slide' | 'turn';
  pointerId: number;
  at: Placement;
  /** The plan that the part is on now. */
  layer: string;
  /** From the pointer to the part's origin, in the plan. */
  offset: Point;
  pressed: PointerEvent;
  /** Absent until the pointer has left its slack. */
  last?: PointerEvent;
}

/** Under a ceiling a part with a base is turned over, so from above its angle runs the other way. */
export function senseOf({ mount, base }: Placement): number {
  return mount === 'ceiling' && base !== undefined ? -1 : 1;
}

function pointOn({ element, scale }: Surface, { clientX, clientY }: PointerEvent): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    element.getScreenCTM()?.inverse(),
  );
  return [x / scale, -y / scale];
}

/** The part of an element, or else the topmost around a point: it has a hole, or its id prints as another's. */
function partAt({ parts }: Plan, element: Element, point: Point): Part | undefined {
  const id = element.closest<SVGElement>('.part')?.dataset.id;
  const named = parts.filter(({ body }) => printable(body.id) === id);
  if (named.length === 1) return named[0].body;
  return parts.findLast(({ footprints }) =>
    footprints.some((footprint) => encloses(polygonOf(footprint), [point])),
  )?.body;
}

/** Turns the pointer's events on the plans into moves. */
export class Dragging {
  /** By each plan's layer. */
  readonly surfaces = new Map<string, Surface>();
  private grip?: Grip;
  private board?: HTMLElement;

  constructor(
    private readonly session: Session,
    private readonly onDragging: (isDragging: boolean) => void,
  ) {}

  /** Returns what ends the listening. */
  attach(board: HTMLElement): () => void {
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };
    this.board = board;
    board.addEventListener('pointerdown', (event) => this.press(event), options);
    addEventListener('pointermove', (event) => this.follow(event), options);
    addEventListener('pointerup', (event) => this.letGo(event, 'release'), options);
    addEventListener('pointercancel', (event) => this.letGo(event, 'goBack'), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && this.end('goBack'), options);
    // A finger on a part drags it, and anywhere else scrolls.
    board.addEventListener('touchstart', (event) => this.grip && event.preventDefault(), options);
    return () => listening.abort();
  }

  private press(event: PointerEvent): void {
    const target = event.target as Element;
    const layer = target.closest<HTMLElement>('.plan')?.dataset.face ?? '';
    const surface = this.surfaces.get(layer);
    if (!surface || !target.closest('svg') || event.button !== 0 || this.grip) return;
    const pointer = pointOn(surface, event);
    const kind = target.closest('.handle') ? 'turn' : 'slide';
    const part =
      kind === 'turn'
        ? surface.plan.parts.find(({ body }) => body.id === this.session.state.selected)?.body
        : partAt(surface.plan, target, pointer);
    if (!part) {
      if (!target.closest('.visitor') && event.pointerType === 'mouse') {
        this.session.select(undefined);
      }
      return;
    }
    const { at } = part;
    const origin = projected(surface.plan, at);
    const offset = [origin[0] - pointer[0], origin[1] - pointer[1]] as const;
    this.grip = { kind, pointerId: event.pointerId, at, layer, offset, pressed: event };
    this.onDragging(true);
    this.session.select(at.id);
  }

  private follow(event: PointerEvent): void {
    const { grip } = this;
    if (grip?.pointerId !== event.pointerId) return;
    const { clientX, clientY } = grip.pressed;
    if (!grip.last) {
      if (Math.hypot(event.clientX - clientX, event.clientY - clientY) < CLICK_SLACK) return;
      this.board?.setPointerCapture(event.pointerId);
      requestAnimationFrame(() => this.scroll(grip));
    }
    grip.last = event;
    if (grip.kind === 'slide') this.changePlan(grip, event);
    const surface = this.surfaces.get(grip.layer);
    if (!surface) return;
    const move = this[grip.kind](grip, surface.plan, pointOn(surface, event));
    this.session.move(grip.at.id, () => move);
  }

  /** The part goes along once the pointer is within another face that it may use. */
  private changePlan(grip: Grip, event: PointerEvent): void {
    const under = document.elementFromPoint(event.clientX, event.clientY);
    const surface = this.surfaces.get(under?.closest<HTMLElement>('.plan')?.dataset.face ?? '');
    if (!surface) return;
    const { site, edge, layer } = surface.plan;
    const isOpen = this.session.state.freedom?.mountings.some((own) => isSameSite(own, site));
    if (isOpen && encloses(polygonOf(edge), [pointOn(surface, event)])) grip.layer = layer;
  }

  private slide({ offset }: Grip, { site, axes }: Plan, [right, up]: Point): Move {
    const [x, y, z] = vec3.rotate(axes, [right + offset[0], up + offset[1], 0]);
    return { ...site, x, y, z };
  }

  private turn({ at }: Grip, plan: Plan, [right, up]: Point): Move {
    const [x, y] = projected(plan, at);
    const angle = (senseOf(at) * Math.atan2(up - y, right - x) * 180) / Math.PI;
    const round = SNAP.every * Math.round(angle / SNAP.every);
    return { angle: Math.abs(angle - round) < SNAP.within ? round : Math.round(angle) };
  }

  private scroll(grip: Grip): void {
    const { board } = this;
    if (grip !== this.grip || !grip.last || !board) return;
    const { top, bottom } = board.getBoundingClientRect();
    const { clientY } = grip.last;
    const way = Number(clientY > bottom - SCROLL_EDGE) - Number(clientY < top + SCROLL_EDGE);
    const before = board.scrollTop;
    if (grip.kind === 'slide') board.scrollTop += way * SCROLL_SPEED;
    if (board.scrollTop !== before) this.follow(grip.last);
    requestAnimationFrame(() => this.scroll(grip));
  }

  private letGo({ pointerId }: PointerEvent, action: Ending): void {
    if (this.grip?.pointerId === pointerId) this.end(action);
  }

  private end(action: Ending): void {
    if (this.grip?.last) this.session[action]();
    this.grip = undefined;
    this.onDragging(false);
  }
}
