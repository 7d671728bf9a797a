import type { JSX } from 'preact';
import { isSameSite, printable, projected, type Part, type Plan } from '#views';
import { ICONS } from '../controls.js';
import { isFixed } from '../session/freeing.js';
import type { Session } from '../session/session.js';
import { senseOf, type Dragging } from './dragging.js';

/** In pixels: from a part's outline to its handle, and the shortest trail that is drawn. */
const HANDLE_GAP = 16;
const LEAST_TRAIL = 3;

interface Props {
  session: Session;
  dragging: Dragging;
  plan: Plan;
  scale: number;
  selected: Part | undefined;
}

/** Over a plan: its pins, a trail from each part's kept place, and the chosen part's handle. */
export function Marks({ session, dragging, plan, scale, selected }: Props): JSX.Element {
  const { phase, step, kept, draft, freedom } = session.state;
  const pixels = (at: Part['at']): number[] => {
    const [x, y] = projected(plan, at);
    return [x * scale, -y * scale];
  };
  const pins = new Set(step?.pins);
  const homes = new Map(
    draft && phase !== 'searching' ? kept?.layout.placements.map((at) => [at.id, at]) : [],
  );
  const trails = plan.parts.flatMap(({ body: { id, at } }) => {
    const home = homes.get(id);
    if (!home || !isSameSite(home, at)) return [];
    const [[x1, y1], [x2, y2]] = [pixels(home), pixels(at)];
    return Math.hypot(x2 - x1, y2 - y1) < LEAST_TRAIL ? [] : `M${x1} ${y1}L${x2} ${y2}`;
  });
  const own = plan.parts.find(({ body }) => body === selected);
  const handle = (): JSX.Element | undefined => {
    if (!own || !freedom || freedom.angles?.length === 1) return undefined;
    const { bounds, body } = own;
    const [x, y] = pixels(body.at);
    const angle = (senseOf(body.at) * body.at.angle * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), -Math.sin(angle)];
    const toEdge = Math.min(
      ((cos > 0 ? bounds.right : bounds.left) * scale - x) / (cos || -1e-9),
      (-(sin > 0 ? bounds.bottom : bounds.top) * scale - y) / (sin || -1e-9),
    );
    const reach = Math.max(0, toEdge) + HANDLE_GAP;
    return (
      <g class="handle" transform={`translate(${x + reach * cos} ${y + reach * sin})`}>
        <title>Drag to turn</title>
        <line x2={-HANDLE_GAP * cos} y2={-HANDLE_GAP * sin} />
        <circle class="reach" r={14} />
        <circle r={8} />
        <path d={ICONS.turn} transform="scale(0.7) translate(-8 -8)" />
      </g>
    );
  };
  const register = (element: SVGGElement | null): void => {
    if (element) dragging.surfaces.set(plan.layer, { plan, scale, element });
  };
  return (
    <g ref={register}>
      <path class="trails" d={trails.join('')} />
      {plan.parts
        .filter(({ body }) => pins.has(body.id) || isFixed(body.shape, plan.face !== undefined))
        .map(({ body, bounds, footprints: [first] }) => {
          // On a round part, the corner of its bounds would be out in the open.
          const inset = 'radius' in first ? 0.29 * first.radius : 0;
          const [x, y] = [(bounds.right - inset) * scale, (inset - bounds.top) * scale];
          return (
            <g class="pin" data-id={printable(body.id)} transform={`translate(${x} ${y})`}>
              <circle r={7.5} />
              <path d={ICONS.pin} transform="scale(0.68) translate(-8 -8)" />
            </g>
          );
        })}
      {handle()}
    </g>
  );
}
