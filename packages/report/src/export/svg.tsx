import { unitOf } from '@mblp/problem/core';
import { renderToString } from 'preact-render-to-string';
import type { Assembly, Body } from '../model/assembly.js';
import { colouring, COLOURS } from '../model/colours.js';
import { counted, printable, significant, withUnit } from '../model/format.js';
import { fitLabel, wrappingsOf } from '../model/labels.js';
import { extentOf, footprintOf, plansOf, wallNote } from '../model/plans.js';
import { titleOf } from '../model/report.js';
import { describeShape } from '../model/wording.js';
import { FONT, PlanDrawing, planScale } from '../page/plan-drawing.js';

/** Sizes in pixels. */
const MARGIN = 32;
const HEADER = 88;
const CAPTION = 28;
const LEAST_PLAN = 520;
const ROOM_A_PART = 90;
const LABEL = 14;

const INKSCAPE = { 'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape' };

/** One sheet with the faces side by side at one scale, each a layer. It grows with the parts. */
export function write(assembly: Assembly): string {
  const { problem, container, parts, broken } = assembly;
  const plans = plansOf(assembly);
  const fullest = Math.max(0, ...plans.map((plan) => plan.parts.length));
  const size = Math.max(LEAST_PLAN, Math.round(ROOM_A_PART * Math.sqrt(fullest)));
  const columns =
    plans.length <= 3 ? Math.max(1, plans.length) : Math.ceil(Math.sqrt(plans.length));
  const [across, down] = [size + MARGIN, CAPTION + size + MARGIN];
  const [width, height] = [
    MARGIN + columns * across,
    HEADER + Math.ceil(plans.length / columns) * down,
  ];
  const extent = extentOf(assembly);
  const unit = printable(unitOf(problem, 'length'));
  const title = printable(titleOf(problem));
  const colourOf = colouring(parts, 'bay');
  const labelOf = (body: Body): ReturnType<typeof fitLabel> =>
    fitLabel(footprintOf(body), wrappingsOf(printable(body.id)), LABEL / planScale(size, extent));
  const sheet = (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      {...INKSCAPE}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family={FONT}
      fill={COLOURS.ink}
    >
      <title>{title}</title>
      <rect width={width} height={height} fill="#fff" />
      <text x={MARGIN} y={40} font-size={20} font-weight="bold">
        {title}
      </text>
      <text
        x={MARGIN}
        y={62}
        font-size={13}
        fill={broken.length > 0 ? COLOURS.offending : COLOURS.muted}
      >
        {broken.length > 0 && 'This is not a valid layout. '}
        {counted(parts.length, 'part')} in a {describeShape(container, unit)}. Seen from above.
      </text>
      <text x={MARGIN} y={height - 12} font-size={13} fill={COLOURS.muted}>
        {wallNote(plans)}
      </text>
      {plans.map((plan, index) => (
        <g
          id={plan.layer}
          {...{ 'inkscape:groupmode': 'layer', 'inkscape:label': plan.layer }}
          transform={`translate(${MARGIN + (index % columns) * across} ${HEADER + CAPTION + Math.floor(index / columns) * down})`}
        >
          <rect y={-CAPTION} width={size} height={CAPTION + size} fill="none" stroke="#d5dce4" />
          <text x={12} y={-6} font-size={14}>
            <tspan font-weight="bold">{plan.title}</tspan>
            <tspan dx={10} fill={COLOURS.muted}>
              z = {withUnit(significant(plan.z), unit)}
            </tspan>
          </text>
          <PlanDrawing
            {...{ plan, size, extent, unit, colourOf }}
            labels={[...plan.keepOuts, ...plan.parts].map(labelOf)}
          />
        </g>
      ))}
    </svg>
  );
  // The renderer escapes for HTML. XML forbids one more sequence in text.
  const xml = renderToString(sheet).replaceAll(']]>', ']]&gt;');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`;
}
