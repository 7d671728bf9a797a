import { extentAlong, type Vector } from '@mblp/geometry';
import { principalAxes } from '@mblp/mechanics';
import { balanceTarget } from '@mblp/problem/core';
import {
  CanvasTexture,
  CircleGeometry,
  DoubleSide,
  Group,
  Line,
  LinearFilter,
  LineDashedMaterial,
  Mesh,
  MeshBasicMaterial,
  Sprite,
  SpriteMaterial,
  SRGBColorSpace,
  Vector3,
} from 'three';
import type { Assembly, Part } from '../model/assembly.js';
import { isRadial, type CaseMark } from '../model/balance.js';
import { COLOURS } from '../model/colours.js';
import { sectionOf, widestRadius } from '../model/container.js';
import { boundsOf } from '../model/footprint.js';
import { geometryOfPoints } from './geometry.js';

/** A symbol is drawn within ±32 of the origin, and covers this part of the camera's field. */
const SYMBOL_SIZE = 0.034;
const TEXTURE = 64;

type Draw = (pen: CanvasRenderingContext2D) => void;

/** Each is drawn once, since a layout that is edited gets new marks many times a second. */
const textures = new Map<Draw, CanvasTexture>();
const letterings = new Map<string, Draw>();

function textureOf(draw: Draw): CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: TEXTURE,
    height: TEXTURE,
  });
  const pen = canvas.getContext('2d');
  pen?.translate(TEXTURE / 2, TEXTURE / 2);
  if (pen) draw(pen);
  return Object.assign(new CanvasTexture(canvas), {
    colorSpace: SRGBColorSpace,
    minFilter: LinearFilter,
  });
}

/** Faces the camera, at one size. Without the depth test, nothing can hide it. */
function symbol(at: Vector, draw: Draw, depthTest = false): Sprite {
  const map = textures.get(draw) ?? textureOf(draw);
  textures.set(draw, map);
  const sprite = new Sprite(new SpriteMaterial({ map, sizeAttenuation: false, depthTest }));
  sprite.scale.setScalar(SYMBOL_SIZE);
  sprite.position.copy(at);
  sprite.renderOrder = 3;
  return sprite;
}

function lettering(text: string, colour: string): Draw {
  const draw: Draw = (pen) => {
    Object.assign(pen, {
      font: '600 32px sans-serif',
      textAlign: 'center',
      textBaseline: 'middle',
    });
    Object.assign(pen, { fillStyle: colour, strokeStyle: '#fff', lineWidth: 6, lineJoin: 'round' });
    pen.strokeText(text, 0, 0);
    pen.fillText(text, 0, 0);
  };
  const known = letterings.get(text + colour) ?? draw;
  letterings.set(text + colour, known);
  return known;
}

const quarteredDisc: Draw = (pen) => {
  Object.assign(pen, { strokeStyle: COLOURS.ink, lineWidth: 3 });
  for (let quarter = 0; quarter < 4; quarter++) {
    const sector = new Path2D('M0 0H17A17 17 0 0 1 0 17Z');
    pen.fillStyle = quarter % 2 ? '#fff' : COLOURS.ink;
    pen.fill(sector);
    pen.stroke(sector);
    pen.rotate(Math.PI / 2);
  }
};

const ring: Draw = (pen) => {
  Object.assign(pen, { strokeStyle: COLOURS.target, lineWidth: 5 });
  pen.arc(0, 0, 27, 0, 2 * Math.PI);
  pen.stroke();
};

/** A line with a name past its end. Given a `dash`, it is dashed and shows through the parts. */
function namedLine(name: string, from: Vector3, to: Vector3, colour: string, dash = 0): Group {
  const dashes = dash ? { dashSize: dash, gapSize: dash / 2, depthTest: false } : { gapSize: 0 };
  const material = new LineDashedMaterial({ color: colour, transparent: true, ...dashes });
  const line = new Line(geometryOfPoints([...from, ...to]), material).computeLineDistances();
  line.renderOrder = 2;
  return new Group().add(line, symbol(from.clone().lerp(to, 1.05), lettering(name, colour), !dash));
}

const arrowhead: Draw = (pen) => {
  const arrow = new Path2D('M0 29L-16 -4H16Z');
  Object.assign(pen, { fillStyle: COLOURS.selected, strokeStyle: COLOURS.ink, lineWidth: 3 });
  pen.fill(arrow);
  pen.stroke(arrow);
};

/** Points down at a part, which may be small or buried. */
export function pointerAt({ shape, pose }: Part): Sprite {
  const pointer = symbol({ ...pose, z: extentAlong(shape, pose, [0, 0, 1]) }, arrowhead);
  pointer.center.set(0.5, 0);
  return pointer;
}

/** The x and y axes, on the base. */
export function baseAxes({ container, radius }: Assembly): Group {
  const { right, top } = boundsOf([sectionOf(container, 0)]);
  return new Group().add(
    namedLine('x', new Vector3(), new Vector3(right + 0.15 * radius, 0, 0), COLOURS.muted),
    namedLine('y', new Vector3(), new Vector3(0, top + 0.15 * radius, 0), COLOURS.muted),
  );
}

/** The centre of mass, the principal axes through it, and the nearest point of its target. */
export function balanceMarks({ problem, container, layout }: Assembly): Group {
  const { centerOfMass, inertia } = layout.massProperties;
  const centre = new Vector3().copy(centerOfMass);
  const radius = widestRadius(container);
  const marks = new Group().add(symbol(centre, quarteredDisc));
  principalAxes(inertia).forEach(({ direction }, k) => {
    const arm = new Vector3().copy(direction);
    // Each axis ends a little past the container: at its wall, or at its top.
    const toTop = Math.max(container.height - centre.z, radius / 2) / Math.abs(arm.z);
    const toWall = radius / Math.hypot(arm.x, arm.y);
    arm.multiplyScalar((arm.z < -0.5 ? -1.08 : 1.08) * Math.min(toTop, toWall));
    const from = centre.clone().addScaledVector(arm, -0.4);
    marks.add(namedLine(`I${'₁₂₃'[k]}`, from, centre.clone().add(arm), COLOURS.ink, radius / 25));
  });
  const target = balanceTarget(problem);
  if (Object.keys(target).length > 0) marks.add(symbol({ ...centerOfMass, ...target }, ring));
  return marks;
}

const dot: Draw = (pen) => {
  Object.assign(pen, { fillStyle: COLOURS.target, strokeStyle: '#fff', lineWidth: 3 });
  pen.arc(0, 0, 10, 0, 2 * Math.PI);
  pen.fill();
  pen.stroke();
};

/** A case's centre of mass with its name beside it, and the radial tolerances that it is first to have. */
export function caseMarks({ balance }: Assembly, massCase: CaseMark): Group {
  const { mark, bearing, centerOfMass } = massCase;
  const marks = new Group();
  if (mark !== undefined) {
    const name = symbol(centerOfMass, lettering(mark, COLOURS.target));
    name.center.set(0.5 - 0.8 * Math.cos(bearing), 0.5 - 0.8 * Math.sin(bearing));
    for (const sprite of [symbol(centerOfMass, dot), name]) {
      sprite.renderOrder++;
      marks.add(sprite);
    }
  }
  for (const { x, y, reach, massCase: owner } of balance.tolerances.filter(isRadial)) {
    if (owner !== massCase) continue;
    const look = { color: COLOURS.target, opacity: 0.3, transparent: true, depthTest: false };
    const disc = new Mesh(
      new CircleGeometry(reach, 48),
      new MeshBasicMaterial({ ...look, side: DoubleSide }),
    );
    disc.position.set(x, y, centerOfMass.z);
    disc.renderOrder = 2;
    marks.add(disc);
  }
  return marks;
}
