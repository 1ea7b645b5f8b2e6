export { flatAxisOf } from './cells.ts';
export { curvilinearGrid } from './curvilinear.ts';
export { checkMesh, type IdArray, type Mesh, meshDimension, meshOfType } from './mesh.ts';
export { CellType, cornerCountOf, dimensionOf } from './shapes.ts';
export { patchInPlane, type SingleLayer, singleLayerOf } from './single-layer.ts';
export { type MeshOptions, unstructuredGrid } from './unstructured.ts';
export { surfaceOf, wallsOf } from './walls.ts';
export { weldMesh } from './weld.ts';
