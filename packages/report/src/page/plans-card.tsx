import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Colouring } from '../model/colours.js';
import { framesOf } from '../model/frames.js';
import { drawnLinks, type Link } from '../model/links.js';
import { notesOn } from '../model/plan-wording.js';
import { plansOf } from '../model/plans.js';
import { Card } from './card.js';
import type { Choice } from './choice.js';
import { LayerSwitches, type LayerChoice } from './layers.js';
import { PlanFigure, ZoomSwitch } from './plan-figure.js';
import { usePrinting } from './use-printing.js';

/** A face with more parts than this gets a row to itself. */
const CROWD = 60;

/** Always the same list, so that choosing a part redraws only its own plan. */
const NO_LINKS: Link[] = [];

interface Props extends Choice, LayerChoice {
  colourOf: Colouring;
}

export function PlansCard(props: Props): JSX.Element {
  const { assembly, layers, selected } = props;
  const [chosenZoom, setZoom] = useState(1);
  const zoom = usePrinting() ? 1 : chosenZoom;
  const plans = useMemo(() => plansOf(assembly), [assembly]);
  const frames = useMemo(() => framesOf(assembly, plans), [plans]);
  const links = useMemo(
    () => (layers.links ? drawnLinks(assembly.links, selected) : NO_LINKS),
    [assembly, layers, selected],
  );
  const crowded = plans.some(({ parts }) => parts.length > CROWD);
  const tools = (
    <>
      <LayerSwitches {...props} hasVisitors={plans.some(({ visitors }) => visitors.length > 0)} />
      <ZoomSwitch zoom={zoom} onZoom={setZoom} />
    </>
  );
  return (
    <Card id="plans" title="Plans" tools={tools}>
      <div class={crowded ? 'plan-grid crowded' : 'plan-grid'}>
        {plans.map((plan, k) => (
          <PlanFigure
            key={plan.layer}
            {...props}
            {...{ plan, links, zoom, crowded }}
            frame={frames[k]}
          />
        ))}
      </div>
      <p class="note">
        {notesOn(plans).join(' ')} A part with no room for its id shows #, its row in the parts
        table; zoom in for more.
        {layers.links && plans.length > 1 && ' A dashed link leaves for a part on another face.'}
      </p>
    </Card>
  );
}
