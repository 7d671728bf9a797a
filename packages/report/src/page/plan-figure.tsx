import type { Point } from '@mblp/geometry';
import { unitOf } from '@mblp/problem/core';
import { sum } from 'd3-array';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Colouring } from '../model/colours.js';
import { counted, significant, withUnit } from '../model/format.js';
import type { Frame } from '../model/frames.js';
import type { Link } from '../model/links.js';
import { labelsOf } from '../model/plan-labels.js';
import { describePlace } from '../model/plan-wording.js';
import { obstaclesWithin, projected, type Plan } from '../model/plans.js';
import type { Choice } from './choice.js';
import { isShown, type Layers } from './layers.js';
import { FONT, PlanDrawing } from './plan-drawing.js';
import { balanceMarksOf, PlanBalance, PlanLinks } from './plan-overlay.js';
import { sheetOf } from './plan-sheet.js';
import { useWidth } from './use-width.js';

const MOST_ZOOM = 16;
const PAPER_WIDTH = 660;

interface Props extends Choice {
  colourOf: Colouring;
  layers: Layers;
  plan: Plan;
  links: Link[];
  frame: Frame;
  zoom: number;
  crowded?: boolean;
  /** While a part is dragged, the plan does not scroll to it. */
  isSteady?: boolean;
  /** Leaves out labels and other faces' parts, which take most of the time on a crowded face. */
  isSketch?: boolean;
  /** Drawn over all else, in pixels about the plan's (0, 0). */
  overlay?: (scale: number) => ComponentChildren;
}

export function PlanFigure(props: Props): JSX.Element {
  const { assembly, plan, links, layers, frame, zoom, crowded, colourOf, onSelect } = props;
  const [gauge, width] = useWidth(crowded ? PAPER_WIDTH : PAPER_WIDTH / 2);
  const pane = useRef<HTMLDivElement>(null);
  const sheet = useMemo(() => sheetOf(frame, width * zoom), [frame, width, zoom]);
  const { scale, origin, field } = sheet;
  const height = sheetOf(frame, width).height;
  const unit = unitOf(assembly.problem, 'length');
  const selected = plan.parts.find(({ body }) => body === props.selected)?.body;
  const hasBalance = layers.balance && !plan.face;
  const content = useMemo(() => {
    const obstacles = obstaclesWithin(plan).filter(({ body }) => isShown(layers, body.kind));
    const visitors = layers['other faces'] && !props.isSketch ? plan.visitors : [];
    const marks = hasBalance ? balanceMarksOf(assembly, scale) : [];
    const others = [...obstacles.filter(({ body }) => body.kind !== 'zone'), ...visitors];
    const labels = props.isSketch
      ? []
      : labelsOf(plan.parts, others, { scale, field, marks, fallback: 'number' });
    return { obstacles, visitors, labels };
  }, [plan, sheet, layers, props.isSketch]);
  const drawing = useMemo(
    () => (
      <PlanDrawing {...content} {...{ plan, frame, sheet, unit, colourOf, selected, onSelect }}>
        {links.length > 0 && <PlanLinks {...{ plan, links, scale }} />}
        {hasBalance && <PlanBalance {...{ assembly, scale }} />}
      </PlanDrawing>
    ),
    [content, links, colourOf, selected, onSelect],
  );
  const centreOn = ([x, y]: Point): void =>
    pane.current?.scrollTo(origin[0] + x * scale - width / 2, origin[1] - y * scale - height / 2);
  useLayoutEffect(() => centreOn(frame.center), [zoom]);
  useLayoutEffect(() => {
    if (selected && !props.isSteady) centreOn(projected(plan, selected.at));
  }, [zoom, selected?.id]);
  const mass = sum(plan.parts, ({ body }) => body.shape.mass);
  const power = sum(plan.parts, ({ body }) => body.shape.power);
  return (
    <figure class="plan" data-face={plan.layer}>
      <figcaption>
        <b>{plan.title}</b> {describePlace(plan, unit)} · {counted(plan.parts.length, 'part')} ·
        mass {withUnit(significant(mass, 4), unitOf(assembly.problem, 'mass'))}
        {power > 0 && ` · ${withUnit(significant(power, 4), unitOf(assembly.problem, 'power'))}`}
      </figcaption>
      <div ref={gauge}>
        <div
          ref={pane}
          style={{ aspectRatio: `${width} / ${height}` }}
          class={`pane${zoom > 1 ? ' zoomed' : ''}${links.length > 0 ? ' linked' : ''}`}
          tabindex={zoom > 1 ? 0 : undefined}
        >
          <svg
            viewBox={`0 0 ${sheet.width} ${sheet.height}`}
            width={`${100 * zoom}%`}
            font-family={FONT}
            role="img"
            aria-label={`Plan of ${plan.title}`}
          >
            {drawing}
            {props.overlay && (
              <g transform={`translate(${origin.join(' ')})`}>{props.overlay(scale)}</g>
            )}
          </svg>
        </div>
      </div>
    </figure>
  );
}

export function ZoomSwitch(props: { zoom: number; onZoom: (zoom: number) => void }): JSX.Element {
  const { zoom, onZoom } = props;
  return (
    <div class="segments" role="group" aria-label="Zoom of the plans">
      <button aria-label="Zoom out" onClick={() => onZoom(Math.max(1, zoom / 2))}>
        −
      </button>
      <output>{zoom}×</output>
      <button aria-label="Zoom in" onClick={() => onZoom(Math.min(MOST_ZOOM, zoom * 2))}>
        +
      </button>
    </div>
  );
}
