import { ticks } from 'd3-array';
import type { ComponentChildren, JSX } from 'preact';
import { significant } from '../model/format.js';
import { useWidth } from './use-width.js';

export interface Axis {
  title: string;
  /** What the axis must take in. */
  values: number[];
}

export type Scale = (value: number) => number;

/** In pixels. */
const INSET = { top: 26, right: 14, bottom: 42 };
const DIGIT_WIDTH = 6.6;
const ROOM_A_TICK = { x: 95, y: 48 };

/** Values closer than this part of their size are drawn as one. */
const FLAT = 1e-9;

function rangeOf(values: number[]): [number, number] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (high - low <= FLAT * Math.abs(high)) return rangeOf([0, 2 * high || 1]);
  const padding = 0.06 * (high - low);
  return [low - padding, high + padding];
}

function scaleOf([low, high]: [number, number], start: number, end: number): Scale {
  return (value) => Number((start + ((value - low) / (high - low)) * (end - start)).toFixed(2));
}

interface Props {
  x: Axis;
  y: Axis;
  height: number;
  /** Its width in print, in pixels. */
  paperWidth: number;
  children: (x: Scale, y: Scale) => ComponentChildren;
}

/** Two linear axes and their grid, as wide as there is room for. */
export function Plot({ x, y, height, paperWidth, children }: Props): JSX.Element {
  const [frame, width] = useWidth(paperWidth);
  const [xRange, yRange] = [rangeOf(x.values), rangeOf(y.values)];
  const text = (tick: number): string => significant(tick, 12);
  const [right, bottom] = [width - INSET.right, height - INSET.bottom];
  const yTicks = ticks(...yRange, Math.max(2, (bottom - INSET.top) / ROOM_A_TICK.y));
  const left = 12 + DIGIT_WIDTH * Math.max(1, ...yTicks.map((tick) => text(tick).length));
  const xTicks = ticks(...xRange, Math.max(2.5, (right - left) / ROOM_A_TICK.x));
  const [toX, toY] = [scaleOf(xRange, left, right), scaleOf(yRange, bottom, INSET.top)];
  return (
    <div ref={frame} class="plot">
      <svg
        viewBox={`0 0 ${width} ${height}`}
        role="group"
        aria-label={`${y.title} against ${x.title}`}
      >
        <g aria-hidden="true">
          {xTicks.map((tick) => (
            <g transform={`translate(${toX(tick)} 0)`}>
              <line class="grid" y1={INSET.top} y2={bottom} />
              <text y={bottom + 16} text-anchor="middle">
                {text(tick)}
              </text>
            </g>
          ))}
          {yTicks.map((tick) => (
            <g transform={`translate(0 ${toY(tick)})`}>
              <line class="grid" x1={left} x2={right} />
              <text x={left - 6} y={4} text-anchor="end">
                {text(tick)}
              </text>
            </g>
          ))}
          <path class="axis" d={`M${left} ${INSET.top}V${bottom}H${right}`} />
          <text class="title" x={right} y={height - 6} text-anchor="end">
            {x.title}
          </text>
          <text class="title" y={13}>
            {y.title}
          </text>
        </g>
        {children(toX, toY)}
      </svg>
    </div>
  );
}
