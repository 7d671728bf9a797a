import {
  AmbientLight,
  DirectionalLight,
  Raycaster,
  Scene,
  Vector2,
  WebGLRenderer,
  type Camera,
} from 'three';
import type { CreateViewer } from '../page/viewer.js';
import { AssemblyModel } from './assembly-model.js';
import { CameraRig } from './camera-rig.js';
import { discard } from './geometry.js';

/** A pointer that moves further, in pixels, is orbiting and not choosing. */
const CLICK_SLACK = 5;

/** The light is held by the camera, so that no side of the model is dark. */
function litScene(camera: Camera): Scene {
  const light = new DirectionalLight('#fff', 1.9);
  light.position.set(-0.5, 0.9, 1);
  camera.add(light, light.target);
  return new Scene().add(camera, new AmbientLight('#fff', 1.3));
}

function onClick(
  canvas: HTMLCanvasElement,
  camera: Camera,
  handle: (ray: Raycaster) => void,
): void {
  const pressed = new Vector2();
  canvas.addEventListener('pointerdown', ({ offsetX, offsetY }) => pressed.set(offsetX, offsetY));
  canvas.addEventListener('click', ({ offsetX: x, offsetY: y }) => {
    if (Math.hypot(x - pressed.x, y - pressed.y) > CLICK_SLACK) return;
    const ray = new Raycaster();
    const point = new Vector2((2 * x) / canvas.clientWidth - 1, 1 - (2 * y) / canvas.clientHeight);
    ray.setFromCamera(point, camera);
    handle(ray);
  });
}

/** Draws only when something has changed, and at most once a frame. */
export const createViewer: CreateViewer = (canvas, onPick) => {
  // The drawing is preserved so that it prints.
  const context = canvas.getContext('webgl2', { antialias: true, preserveDrawingBuffer: true });
  if (!context) return undefined;
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.localClippingEnabled = true;
  renderer.setClearAlpha(0);
  let model: AssemblyModel | undefined;
  let frame = 0;
  /** Freed only after the next drawing, or their shaders would be dropped and compiled anew. */
  const retired: AssemblyModel[] = [];
  const redraw = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      renderer.render(scene, rig.camera);
      retired.splice(0).forEach(discard);
    });
  };
  const rig = new CameraRig(canvas, redraw);
  const scene = litScene(rig.camera);
  const observer = new ResizeObserver(([{ contentRect }]) => {
    const { width, height } = contentRect;
    if (width === 0 || height === 0) return;
    renderer.setDrawingBufferSize(width, height, Math.min(2, devicePixelRatio));
    rig.reframe(undefined, width / height);
    // Resizing clears the canvas, and a page that is being printed gets no next frame.
    renderer.render(scene, rig.camera);
  });
  observer.observe(canvas);
  canvas.addEventListener('webglcontextrestored', redraw);
  onClick(canvas, rig.camera, (ray) => onPick(model?.pick(ray)));
  return {
    lookFrom: (viewpoint) => rig.lookFrom(viewpoint),
    show(state) {
      if (model?.assembly !== state.assembly) {
        if (model) retired.push(model.removeFromParent());
        model = new AssemblyModel(state.assembly, model);
        scene.add(model);
      }
      rig.reframe(model.show(state));
    },
    dispose() {
      observer.disconnect();
      cancelAnimationFrame(frame);
      renderer.dispose();
      renderer.forceContextLoss();
    },
  };
};
