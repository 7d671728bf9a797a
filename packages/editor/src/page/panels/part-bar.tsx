import type { Freedom, Move } from '@mblp/layout/editing';
import { unitOf } from '@mblp/problem/core';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { describeDirection, describeFace, isSameSite, type Assembly, type Part } from '#views';
import { Icon } from '../controls.js';
import { isSet, type Setting } from '../session/freeing.js';
import type { Session, Wish } from '../session/session.js';
import { distinctSites, turned } from '../wishes.js';

interface Props {
  session: Session;
  assembly: Assembly;
  selected: Part | undefined;
}

interface NumberProps {
  name: string;
  value: number;
  decimals: number;
  disabled: boolean;
  onEnter: (value: number) => void;
}

/** Takes a decimal comma and a typeset minus too. What is no number stays in the field, marked. */
function NumberField({ name, value, decimals, disabled, onEnter }: NumberProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const number = typed?.trim() ? Number(typed.replace(',', '.').replace('−', '-')) : NaN;
  const enter = (): void => {
    if (typed === undefined || !Number.isFinite(number)) return;
    setTyped(undefined);
    onEnter(number);
  };
  return (
    <input
      type="text"
      aria-label={name}
      aria-invalid={typed !== undefined && !/^[-−]?$/.test(typed) && !Number.isFinite(number)}
      data-typed={typed === undefined ? undefined : ''}
      disabled={disabled}
      value={typed ?? String(Number(value.toFixed(decimals)))}
      onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onBlur={() => (Number.isFinite(number) ? enter() : setTyped(undefined))}
      onKeyDown={({ key }) => (key === 'Enter' ? enter() : key === 'Escape' && setTyped(undefined))}
    />
  );
}

function Pose(props: Props & { selected: Part; freedom: Freedom }): JSX.Element {
  const { session, assembly, selected, freedom } = props;
  const { id, at, shape } = selected;
  const { phase, step } = session.state;
  const apply = (wish: Wish): void => {
    session.move(id, wish);
    session.release();
  };
  const sites = distinctSites(freedom.mountings);
  const bases = freedom.mountings
    .filter((own) => isSameSite(own, at))
    .flatMap(({ base }) => base ?? []);
  const face = assembly.faces.get(at.mount ?? '');
  const isTurnable = freedom.angles?.length !== 1;
  const isPinned = !freedom.slides || step?.pins.includes(id);
  const decimals = Math.min(20, Math.max(0, 4 - Math.floor(Math.log10(assembly.radius))));

  const field = (
    label: string,
    setting: Setting,
    isLocked: boolean,
    control: ComponentChildren,
  ): JSX.Element => (
    <div class={`field ${setting}`}>
      <span>
        {label}
        {isLocked && (
          <button
            class="lock"
            aria-label={`Free the ${setting}`}
            title={`The problem sets the ${setting}. Click to free it.`}
            onClick={() => session.free(id, setting)}
          >
            <Icon name="lock" />
          </button>
        )}
      </span>
      {control}
    </div>
  );
  const coordinate = (axis: 'x' | 'y' | 'z', k: number): JSX.Element => {
    const share = face ? Math.sqrt(1 - face.normal[k] ** 2) : Number(axis !== 'z');
    // On a slanted wall, the other coordinate follows the one that is typed.
    const moveTo = (value: number): Move => {
      if (!face || axis === 'z') return { [axis]: value };
      const [nx, ny] = face.normal;
      const along = (value - at[axis]) / [-ny, nx][k];
      return { x: at.x - ny * along, y: at.y + nx * along, [axis]: value };
    };
    const unit = unitOf(assembly.problem, 'length');
    return field(
      unit ? `${axis} (${unit})` : axis,
      axis,
      isSet(shape, axis),
      <NumberField
        name={axis}
        value={at[axis]}
        decimals={decimals}
        disabled={!(share > 1e-6) || isSet(shape, axis)}
        onEnter={(value) => apply(() => moveTo(value))}
      />,
    );
  };
  return (
    <>
      {field(
        'Face',
        'face',
        sites.length === 1 && at.mount !== undefined && isSet(shape, 'face'),
        <select
          aria-label="Face"
          disabled={sites.length < 2}
          value={sites.findIndex((site) => isSameSite(site, at))}
          onChange={({ currentTarget: { selectedIndex } }) => apply(() => sites[selectedIndex])}
        >
          {sites.map((site, k) => (
            <option value={k}>{describeFace(assembly.faces, site)}</option>
          ))}
        </select>,
      )}
      {bases.length > 1 && (
        <div class="field base">
          <span>Base</span>
          <select
            aria-label="Base"
            value={describeDirection(at.base ?? '-z')}
            onChange={({ currentTarget: { selectedIndex } }) =>
              apply(() => ({ base: bases[selectedIndex] }))
            }
          >
            {bases.map((base) => (
              <option>{describeDirection(base)}</option>
            ))}
          </select>
        </div>
      )}
      {(['x', 'y', 'z'] as const).map(coordinate)}
      {field(
        'Angle (°)',
        'angle',
        !isTurnable && isSet(shape, 'angle'),
        <NumberField
          name="Angle"
          value={Number(at.angle.toFixed(2)) === 360 ? 0 : at.angle}
          decimals={2}
          disabled={!isTurnable}
          onEnter={(angle) => apply(() => ({ angle }))}
        />,
      )}
      <button
        class="button"
        aria-label="Turn"
        title="Turn to the next quarter, or the next allowed angle"
        disabled={!isTurnable}
        onClick={() => apply(turned(90))}
      >
        <Icon name="turn" />
      </button>
      <button
        class="button pinning"
        aria-pressed={isPinned}
        disabled={phase === 'blocked'}
        title="A pinned part does not give way, and Optimise leaves it where it is (P)"
        onClick={() => session.togglePin(id)}
      >
        <Icon name="pin" /> {isPinned ? 'Unpin' : 'Pin'}
      </button>
    </>
  );
}

/** The chosen part, with its pose to type in and its pin. */
export function PartBar(props: Props): JSX.Element {
  const { session, assembly, selected } = props;
  const { freedom } = session.state;
  const { objects } = assembly.problem;
  const options = useMemo(
    () => objects.map(({ id }, k) => <option value={k + 1}>{id}</option>),
    [objects],
  );
  return (
    <section id="part" class={selected ? 'card chosen' : 'card'} aria-label="Chosen part">
      <div class="field id">
        <span>Part</span>
        <select
          aria-label="Part"
          value={selected?.number ?? 0}
          onChange={({ currentTarget }) =>
            session.select(objects[currentTarget.selectedIndex - 1]?.id)
          }
        >
          <option value={0}>None</option>
          {options}
        </select>
      </div>
      {selected && freedom && <Pose key={selected.id} {...props} {...{ selected, freedom }} />}
      {!selected && (
        <p class="quiet">
          Choose a part to pin it, turn it, send it to another face or type its place.
        </p>
      )}
    </section>
  );
}
