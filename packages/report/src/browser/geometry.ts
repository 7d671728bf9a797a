import {
  BufferGeometry,
  Float32BufferAttribute,
  InstancedMesh,
  Line,
  Matrix3,
  Matrix4,
  Mesh,
  Sprite,
  type Object3D,
} from 'three';
import type { Body } from '../model/assembly.js';
import { displayMesh } from '../model/display-mesh.js';
import { meshOfShape, type Mesh as Triangles } from '../model/mesh.js';

export interface Geometries {
  surface: BufferGeometry;
  edges: BufferGeometry;
}

/** `points` holds x, y, z in turn. */
export function geometryOfPoints(points: number[]): BufferGeometry {
  return new BufferGeometry().setAttribute('position', new Float32BufferAttribute(points, 3));
}

export function geometriesOf({ positions, normals, indices, edges }: Triangles): Geometries {
  const surface = geometryOfPoints(positions)
    .setAttribute('normal', new Float32BufferAttribute(normals, 3))
    .setIndex(indices);
  return { surface, edges: geometryOfPoints(edges) };
}

export function matrixOf({ x, y, z, rotation }: Body['pose']): Matrix4 {
  return new Matrix4().setFromMatrix3(new Matrix3(...rotation)).setPosition(x, y, z);
}

/** A body at its place: its real model, if it has one. */
export function bodyGeometries({ shape, pose, mesh }: Body, segments: number): Geometries {
  const { surface, edges } = geometriesOf(mesh ? displayMesh(mesh) : meshOfShape(shape, segments));
  const matrix = matrixOf(pose);
  return { surface: surface.applyMatrix4(matrix), edges: edges.applyMatrix4(matrix) };
}

/** Takes an object out of the scene, and frees what it holds on the graphics card. */
export function discard(root: Object3D): void {
  root.removeFromParent().traverse((object) => {
    if (object instanceof Mesh || object instanceof Line) {
      object.geometry.dispose();
      object.material.dispose();
      if (object instanceof InstancedMesh) object.dispose();
    } else if (object instanceof Sprite) {
      object.material.dispose();
    }
  });
}
