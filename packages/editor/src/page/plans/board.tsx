import { criteriaOf } from '@mblp/problem/core';
import { mountingsOf, resolve } from '@mblp/problem/internal';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Card, framesOf, isSameSite, LayerSwitches, Legend, linksAt, notesOn } from '#views';
import { PlanFigure, plansOf, ZoomSwitch } from '#views';
import type { Choice, Colouring, Frame, LayerChoice } from '#views';
import type { Session } from '../session/session.js';
import { distinctSites } from '../wishes.js';
import { Dragging } from './dragging.js';
import { gridFor } from './grid.js';
import { Marks } from './marks.js';

/** A face with more parts than this loses its labels while one moves. */
const CROWD = 80;
/** Where the radius is free, what a plan leaves for it to grow into. */
const GROWTH = 1.12;

/** A plan's place. While it `mayWait` and is out of sight, it keeps what it last drew. */
function Cell(props: { isClosed: boolean; mayWait: boolean; children: JSX.Element }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const drawn = useRef(props.children);
  const [isInSight, setInSight] = useState(true);
  useLayoutEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setInSight(entries[entries.length - 1].isIntersecting),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  if (isInSight || !props.mayWait) drawn.current = props.children;
  return (
    <div ref={element} class={props.isClosed ? 'closed' : undefined}>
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
  // Plans of one kind are about as tall as each other, and so fill their rows.
  const plans = useMemo(
    () => plansOf(assembly, sites).sort((a, b) => Number(!!a.face) - Number(!!b.face)),
    [assembly],
  );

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
              <Cell key={plan.layer} isClosed={isDragging && !isOpen} mayWait={isDragging}>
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
