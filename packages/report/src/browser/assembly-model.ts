import { Group, type Raycaster } from 'three';
import { widestRadius, type Assembly, type Part } from '../model/assembly.js';
import { COLOURS } from '../model/colours.js';
import { extentOf } from '../model/plans.js';
import type { ViewState } from '../page/viewer.js';
import { BayModel } from './bay-model.js';
import type { Bounds } from './camera-rig.js';
import { discard } from './geometry.js';
import { balanceMarks, baseAxes, pointerAt } from './marks.js';
import { glowOf } from './parts-mesh.js';

/** The gap between bays that are pulled fully apart, in container radii. */
const FULL_SPREAD = 1.5;

/** Circles are coarser where there are many parts, each of which is then small on the screen. */
function segmentsFor(parts: number): number {
  return parts <= 150 ? 48 : parts <= 1200 ? 20 : 12;
}

/** One layout in three.js. */
export class AssemblyModel extends Group {
  private readonly bays: BayModel[];
  private readonly marks: Group;
  private readonly segments: number;
  private highlight?: Group;
  private shown?: ViewState;

  constructor(readonly assembly: Assembly) {
    super();
    this.segments = segmentsFor(assembly.parts.length);
    this.bays = assembly.bays.map((_, index) => new BayModel(assembly, index, this.segments));
    this.marks = balanceMarks(assembly);
    this.add(...this.bays, this.marks, baseAxes(assembly));
  }

  /** Returns the room that the model then takes. */
  show(state: ViewState): Bounds {
    const { container, layout } = this.assembly;
    const { colourOf, selected, spread, hiddenBays } = state;
    const gap = spread * FULL_SPREAD * widestRadius(container);
    this.bays.forEach((bay, index) => {
      bay.lift(index * gap);
      bay.visible = !hiddenBays.includes(index + 1);
    });
    // The marks move with the bay that holds the centre of mass.
    const home = this.bays.find(({ top }) => top >= layout.massProperties.centerOfMass.z);
    this.marks.position.z = home?.position.z ?? 0;
    if (colourOf !== this.shown?.colourOf || selected !== this.shown.selected) this.paint(state);
    this.shown = state;
    return {
      radius: extentOf(this.assembly),
      height: container.height + (this.bays.length - 1) * gap,
    };
  }

  pick(ray: Raycaster): Part | undefined {
    const hits = this.bays.flatMap((bay) => (bay.visible && bay.parts?.pick(ray)) || []);
    return hits.sort((a, b) => a.distance - b.distance).at(0)?.part;
  }

  private paint({ colourOf, selected }: ViewState): void {
    for (const { parts } of this.bays) {
      parts?.paint((part) => (part === selected ? COLOURS.selected : colourOf(part)));
    }
    if (this.highlight) discard(this.highlight);
    if (!selected) return;
    const glow = glowOf([selected], COLOURS.selected, this.segments);
    this.highlight = new Group().add(glow, pointerAt(selected));
    this.bays[selected.at.bay - 1].add(this.highlight);
  }
}
