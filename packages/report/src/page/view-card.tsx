import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ColourBy, Colouring } from '../model/colours.js';
import { Card } from './card.js';
import type { Choice } from './choice.js';
import { LayerSwitches, type LayerChoice } from './layers.js';
import { Legend } from './legend.js';
import { VIEWPOINTS, type CreateViewer, type Viewer } from './viewer.js';

interface Props extends Choice, LayerChoice {
  colourOf: Colouring;
  colourBy: ColourBy;
  /** Absent: the colouring is not offered as a choice. */
  onColourBy?: (by: ColourBy) => void;
  createViewer: CreateViewer | undefined;
  /** Without the legend and the layers' switches, for a page that has them elsewhere. */
  isBrief?: boolean;
}

export function ViewCard(props: Props): JSX.Element {
  const { assembly, selected, onSelect, colourOf, colourBy, onColourBy, createViewer } = props;
  const { layers, isBrief } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const viewer = useRef<Viewer>(undefined);
  const [available, setAvailable] = useState(createViewer !== undefined);
  const [spread, setSpread] = useState(0);
  const [hiddenBays, setHiddenBays] = useState<number[]>([]);
  useLayoutEffect(() => {
    if (canvas.current) viewer.current = createViewer?.(canvas.current, onSelect);
    setAvailable(viewer.current !== undefined);
    return () => viewer.current?.dispose();
  }, []);
  useLayoutEffect(
    () => viewer.current?.show({ assembly, colourOf, selected, spread, hiddenBays, layers }),
    [assembly, colourOf, selected, spread, hiddenBays, layers],
  );
  const bays = assembly.bays.map((_, index) => index + 1);
  const toggle = (bay: number): void =>
    setHiddenBays(bays.filter((other) => hiddenBays.includes(other) !== (other === bay)));
  const tools = (
    <>
      {available && (
        <div class="segments" role="group" aria-label="Viewpoint">
          {VIEWPOINTS.map((viewpoint) => (
            <button onClick={() => viewer.current?.lookFrom(viewpoint)}>{viewpoint}</button>
          ))}
        </div>
      )}
      {available && !isBrief && (
        <LayerSwitches {...props} hasModels={assembly.parts.some(({ mesh }) => mesh)} />
      )}
      {onColourBy && (
        <div class="segments" role="group" aria-label="Colour by">
          <span>Colour by</span>
          {(['bay', 'mass'] as const).map((by) => (
            <button aria-pressed={by === colourBy} onClick={() => onColourBy(by)}>
              {by}
            </button>
          ))}
        </div>
      )}
    </>
  );
  return (
    <Card id="view" title="3D view" tools={tools}>
      {available ? (
        <div class="stage">
          <canvas
            ref={canvas}
            tabindex={0}
            role="img"
            aria-label="3D view of the layout. Arrow keys orbit, plus and minus zoom, Home resets."
          />
          {bays.length > 1 && (
            <fieldset class="bays" aria-label="Bays">
              <label class="spread">
                Pull apart
                <input
                  type="range"
                  max={1}
                  step={0.05}
                  value={spread}
                  onInput={(event) => setSpread(event.currentTarget.valueAsNumber)}
                />
              </label>
              {bays.toReversed().map((bay) => (
                <label>
                  <input
                    type="checkbox"
                    checked={!hiddenBays.includes(bay)}
                    onChange={() => toggle(bay)}
                  />
                  Bay {bay}
                </label>
              ))}
            </fieldset>
          )}
          <p class="hint">Drag or use the arrow keys to orbit · scroll, + or − to zoom</p>
        </div>
      ) : (
        <p class="empty">
          The 3D view needs WebGL and scripts, and cannot be shown here. The plans show every part,
          to scale.
        </p>
      )}
      {!isBrief && <Legend {...{ assembly, colourBy, layers }} marks={available} />}
    </Card>
  );
}
