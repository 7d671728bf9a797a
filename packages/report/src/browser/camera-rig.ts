import { MathUtils, PerspectiveCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Room } from '../model/frames.js';
import type { Viewpoint } from '../page/viewer.js';

const FIELD_OF_VIEW = 26;
const KEY_TURN = MathUtils.degToRad(10);
const KEY_ZOOM = 0.85;

const DIRECTIONS: Record<Viewpoint, Vector3> = {
  Iso: new Vector3(0.55, -0.83, 0.45),
  // Not quite along z, so that y points up the screen as it does in the plans.
  Top: new Vector3(0, -1e-4, 1),
  Side: new Vector3(0, -1, 0),
};

function middleOf({ bottom, top }: Room): number {
  return (bottom + top) / 2;
}

/** A camera that orbits by pointer and keyboard, and keeps the model framed. */
export class CameraRig {
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  private readonly controls: OrbitControls;
  private bounds: Room = { radius: 1, bottom: 0, top: 0 };

  constructor(canvas: HTMLCanvasElement, onChange: () => void) {
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.addEventListener('change', onChange);
    canvas.addEventListener('keydown', (event) => this.press(event));
    this.lookFrom('Iso');
  }

  lookFrom(viewpoint: Viewpoint): void {
    this.controls.target.set(0, 0, middleOf(this.bounds));
    this.place(DIRECTIONS[viewpoint], 1);
  }

  /** Follows a change of the model or the canvas, and keeps the user's direction, pan and zoom. */
  reframe(bounds = this.bounds, aspect = this.camera.aspect): void {
    const direction = this.camera.position.clone().sub(this.controls.target);
    const zoom = direction.length() / this.fittingDistance();
    this.controls.target.z += middleOf(bounds) - middleOf(this.bounds);
    this.bounds = bounds;
    this.camera.aspect = aspect;
    this.place(direction, zoom);
  }

  /** Where the bounds fit the picture from the Iso viewpoint and from above. */
  private fittingDistance(): number {
    const { radius, bottom, top } = this.bounds;
    const tall = Math.max(radius, 0.46 * (top - bottom) + 0.5 * radius);
    const wide = (1.15 * radius) / this.camera.aspect;
    return (
      (1.08 * Math.max(tall, wide)) / Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2)) + radius / 2
    );
  }

  private place(direction: Vector3, zoom: number): void {
    const { camera, controls } = this;
    const distance = this.fittingDistance();
    Object.assign(controls, { minDistance: distance / 20, maxDistance: 4 * distance });
    Object.assign(camera, { near: distance / 100, far: 10 * distance });
    camera.position
      .copy(direction)
      .setLength(zoom * distance)
      .add(controls.target);
    camera.updateProjectionMatrix();
    controls.update();
    controls.dispatchEvent({ type: 'change' });
  }

  private press(event: KeyboardEvent): void {
    const { controls } = this;
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => controls.rotateLeft(KEY_TURN),
      ArrowRight: () => controls.rotateLeft(-KEY_TURN),
      ArrowUp: () => controls.rotateUp(KEY_TURN),
      ArrowDown: () => controls.rotateUp(-KEY_TURN),
      '+': () => controls.dollyIn(KEY_ZOOM),
      '=': () => controls.dollyIn(KEY_ZOOM),
      '-': () => controls.dollyOut(KEY_ZOOM),
      Home: () => this.lookFrom('Iso'),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}
