export { delaunay3d } from './delaunay/tetrahedra.ts';
export * from './error.ts';
