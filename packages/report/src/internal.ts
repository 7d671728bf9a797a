// For @mblp/editor, which pins this package's version. No promise covers these names.
export { packMeshes, unpackMeshes, type PackedMesh } from './model/packed-meshes.js';
