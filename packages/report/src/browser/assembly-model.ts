import { Group, type Object3D, type Raycaster } from 'three';
import type { Assembly, Obstacle, Part } from '../model/assembly.js';
import { COLOURS } from '../model/colours.js';
import { widestRadius } from '../model/container.js';
import { isVast, roomOf, type Room } from '../model/frames.js';
import { drawnLinks } from '../model/links.js';
import { isShown } from '../page/layers.js';
import type { ViewState } from '../page/viewer.js';
import { BayModel } from './bay-model.js';
import { discard } from './geometry.js';
import { linksMesh } from './links-mesh.js';
import { balanceMarks, baseAxes, caseMarks, pointerAt } from './marks.js';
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
  /** One for each mass case. */
  private readonly cases: Group[];
  private readonly segments: number;
  /** The obstacles that the camera takes in whole. */
  private readonly framed: Obstacle[];
  private highlight?: Group;
  private links?: Object3D;
  private shown?: ViewState;

  /** It takes over what meshes it can from the `previous` layout of the same parts. */
  constructor(
    readonly assembly: Assembly,
    previous?: AssemblyModel,
  ) {
    super();
    this.segments = segmentsFor(assembly.parts.length);
    this.bays = assembly.bays.map(
      (_, index) => new BayModel(assembly, index, this.segments, previous?.bays[index]?.parts),
    );
    this.framed = assembly.obstacles.filter((body) => !isVast(assembly, body));
    this.marks = balanceMarks(assembly);
    this.cases = assembly.balance.cases.map((massCase) => caseMarks(assembly, massCase));
    this.add(...this.bays, this.marks, ...this.cases, baseAxes(assembly));
  }

  /** Returns the room that the model then takes. */
  show(state: ViewState): Room {
    const { container, layout, balance, parts } = this.assembly;
    const { colourOf, selected, spread, hiddenBays, layers } = state;
    const gap = spread * FULL_SPREAD * widestRadius(container);
    this.bays.forEach((bay, index) => {
      bay.lift(index * gap);
      bay.showObstacles(layers);
      bay.visible = !hiddenBays.includes(index + 1);
    });
    this.marks.position.z = this.liftAt(layout.massProperties.centerOfMass.z);
    this.cases.forEach((marks, k) => {
      marks.position.z = this.liftAt(balance.cases[k].centerOfMass.z);
      marks.visible = layers.balance;
    });
    this.drawLinks(state);
    if (colourOf !== this.shown?.colourOf || selected !== this.shown.selected) this.paint(state);
    this.shown = state;
    const room = roomOf(this.assembly, [
      ...parts.filter(({ offending }) => offending),
      ...this.framed.filter(({ kind }) => isShown(layers, kind)),
    ]);
    return { ...room, top: room.top + (this.bays.length - 1) * gap };
  }

  pick(ray: Raycaster): Part | undefined {
    const hits = this.bays.flatMap((bay) => (bay.visible && bay.parts?.pick(ray)) || []);
    return hits.sort((a, b) => a.distance - b.distance).at(0)?.part;
  }

  /** Marks move with the bay that holds their centre of mass. */
  private liftAt(z: number): number {
    return this.bays.find(({ top }) => top >= z)?.position.z ?? 0;
  }

  private drawLinks({ layers, selected }: ViewState): void {
    if (this.links) discard(this.links);
    this.links = undefined;
    if (!layers.links) return;
    const bayOf = ({ at }: Part): BayModel => this.bays[at.bay - 1];
    const links = drawnLinks(this.assembly.links, selected).filter(({ ends }) =>
      ends.every((part) => bayOf(part).visible),
    );
    const radius = widestRadius(this.assembly.container);
    this.links = linksMesh(links, radius, (part) => bayOf(part).position.z);
    this.add(this.links);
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
