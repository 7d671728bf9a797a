import { criteriaOf } from '@mblp/problem/core';
import { mountingsOf, resolve } from '@mblp/problem/internal';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Card, framesOf, isSameSite, LayerSwitches, Legend, linksAt, notesOn } from '#views';
import { PlanFigure, plansOf, ZoomSwitch } from '#views';
import type { Choice, Colouring, Frame, LayerChoice, Plan } from '#views';
import type { Session } from '../session/session.js';
import { distinctSites } from '../wishes.js';
import { Dragging } from './dragging.js';
import { gridFor } from './grid.js';
import { Marks } from './marks.js';

/** A face with more parts than this is only sketched while one moves. */
const CROWD = 80;
/** Where the radius is free, what a plan leaves for it to grow into. */
const GROWTH = 1.12;

interface CellProps {
  isClosed: boolean;
  /** Whether it keeps what it last drew. */
  isWaiting: boolean;
  onSight: (isInSight: boolean) => void;
  children: JSX.Element;
}

/** A plan's place on the board. */
function Cell({ isClosed, isWaiting, onSight, children }: CellProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const drawn = useRef(children);
  useLayoutEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      onSight(entries[entries.length - 1].isIntersecting),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  if (!isWaiting) drawn.current = children;
  return (
    <div ref={element} class={isClosed ? 'closed' : undefined}>
      {drawn.current}
    </div>
  );
}

interface Props extends Choice, LayerChoice {
  session: Session;
  colourOf: Colouring;
  colourBy: 'bay' | 'mass';
}

/** The plans of all faces that may carry parts, on which parts are dragged. */
export function Board(props: Props): JSX.Element {
  const { session, assembly, selected, layers, colourBy } = props;
  const { problem } = assembly;
  const { phase, freedom } = session.state;
  const pane = useRef<HTMLDivElement>(null);
  const [zoom, setZoom] = useState(1);
  const [size, setSize] = useState({ width: 800, height: 600 });
  const [isDragging, setDragging] = useState(false);
  const dragging = useMemo(() => new Dragging(session, setDragging), []);
  const sites = useMemo(() => {
    const resolved = resolve(problem);
    const all = problem.objects.flatMap((object) => distinctSites(mountingsOf(resolved, object)));
    return distinctSites(all).filter(({ mount }) => mount !== undefined);
  }, [problem]);

  // During a drag, the plans that are out of sight wait.
  const [inSight, setInSight] = useState<Partial<Record<string, boolean>>>({});
  const isWaiting = ({ layer }: Plan): boolean => isDragging && inSight[layer] === false;
  const latest = useRef<Plan[]>([]);
  const plans = useMemo(() => {
    const all = plansOf(assembly, sites, latest.current.filter(isWaiting));
    // Plans of one kind are about as tall as each other, and so fill their rows.
    return (latest.current = all.sort((a, b) => Number(!!a.face) - Number(!!b.face)));
  }, [assembly, isDragging && inSight]);

  // The scale must not change under the pointer.
  const steady = useRef(new Map<string, Frame>());
  const frames = useMemo(() => {
    const growth = criteriaOf(problem.objective).includes('radius') ? GROWTH : 1;
    const fresh = framesOf(assembly, plans).map(({ center, extent, rise }, k) => {
      const held = isDragging && steady.current.get(plans[k].layer);
      return held || { center, extent: growth * extent, rise: growth * rise };
    });
    steady.current = new Map(fresh.map((frame, k) => [plans[k].layer, frame]));
    return fresh;
  }, [plans, isDragging]);

  useLayoutEffect(() => {
    const element = pane.current as HTMLElement;
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    observer.observe(element);
    const detach = dragging.attach(element);
    return () => {
      observer.disconnect();
      detach();
    };
  }, []);
  useLayoutEffect(() => {
    if (isDragging) return;
    pane.current?.querySelector('.plan:has(.part.selected)')?.scrollIntoView({ block: 'nearest' });
  }, [selected?.id, selected?.at.bay, selected?.at.mount]);

  const mostParts = useMemo(() => Math.max(...plans.map(({ parts }) => parts.length)), [problem]);
  const { columns, width } = gridFor(frames, mostParts, size);
  const links = useMemo(
    () => (layers.links && selected ? linksAt(assembly.links, selected) : []),
    [assembly, layers, selected],
  );
  const tools = (
    <>
      <LayerSwitches {...props} hasVisitors={plans.length > 1} />
      <ZoomSwitch zoom={zoom} onZoom={setZoom} />
    </>
  );
  return (
    <Card id="plans" title="Plans" tools={tools}>
      <div
        ref={pane}
        class={isDragging ? 'board dragging' : 'board'}
        tabindex={0}
        role="group"
        aria-label="Plans. N chooses a part, and the arrow keys move it."
      >
        <div
          class="faces"
          style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, ${width}px))` }}
        >
          {plans.map((plan, k) => {
            const isOpen = freedom?.mountings.some((site) => isSameSite(site, plan.site)) ?? true;
            return (
              <Cell
                key={plan.layer}
                isClosed={isDragging && !isOpen}
                isWaiting={isWaiting(plan)}
                onSight={(is) => setInSight((all) => ({ ...all, [plan.layer]: is }))}
              >
                <PlanFigure
                  {...props}
                  {...{ plan, links, zoom }}
                  frame={frames[k]}
                  isSteady={isDragging}
                  isSketch={phase !== 'kept' && phase !== 'blocked' && plan.parts.length > CROWD}
                  overlay={(scale) => <Marks {...{ session, dragging, plan, scale, selected }} />}
                />
              </Cell>
            );
          })}
        </div>
        <Legend {...{ assembly, colourBy, layers }} marks />
        <p class="note">{notesOn(plans).join(' ')}</p>
      </div>
    </Card>
  );
}
