import { validateBytes } from 'gltf-validator';
import { Mesh, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, test, vi } from 'vitest';
import { exportLayout } from '../src/index.js';
import { expectSameSolid, measureMesh } from './measure-mesh.js';
import { layout, problem, solids } from './module.js';

/** Each named mesh as three.js loads it, in mm and with z up again. */
async function read(bytes: string | Uint8Array) {
  const { scene } = await new GLTFLoader().parseAsync((bytes as Uint8Array).slice().buffer, '');
  const meshes = new Map<string, ReturnType<typeof measureMesh>>();
  scene.updateMatrixWorld();
  scene.traverse((node) => {
    if (!(node instanceof Mesh)) return;
    const { attributes, index } = node.geometry;
    const points = Array.from({ length: attributes.position.count }, (_, k) => {
      const { x, y, z } = node.localToWorld(
        new Vector3().fromBufferAttribute(attributes.position, k),
      );
      return [1000 * x, -1000 * z, 1000 * y];
    });
    meshes.set(node.userData.name, measureMesh(points, index.array));
  });
  return meshes;
}

const meshes = await read(await exportLayout(problem, layout, 'glb'));

test.each([problem.container, { shape: 'paraboloid', height: 600, radius: 900 } as const])(
  'the Khronos validator has nothing to say of a $shape',
  async (container) => {
    const { issues } = await validateBytes(
      await exportLayout({ ...problem, container }, layout, 'glb'),
    );
    expect(issues.messages).toEqual([]);
  },
);

test.each(solids)('the node $id has its place, size and volume, in metres', (solid) => {
  expectSameSolid(meshes.get(solid.id)!, solid, { volume: 0.01, length: 0.001 });
});

test('the structure is there too', () => {
  expect(meshes.get('container')!.max).toEqual([500, 500, 600].map((mm) => expect.closeTo(mm, 3)));
  expect(meshes.get('rack 1')!.min[2]).toBeCloseTo(290, 3);
  expect(meshes.get('tube')!.volume / (Math.PI * 40 ** 2 * 600)).toBeCloseTo(1, 2);
});

test('without a unit, lengths are metres and a notice says so', async () => {
  const onNotice = vi.fn();
  const unitless = await read(
    await exportLayout({ ...problem, units: {} }, layout, 'glb', { onNotice }),
  );
  expect(unitless.get('tank')!.max[0] / 1000).toBeCloseTo(280, 3);
  expect(onNotice.mock.calls).toEqual([[expect.stringContaining('taken as metres')]]);
});
