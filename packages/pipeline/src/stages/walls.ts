import { WALLS } from '@flowatlas/atlas';
import type { Surface } from '@flowatlas/core';
import type { Stage } from '../stage.ts';

export const stage: Stage<Surface> = {
  layer: WALLS,
  label: 'Finding walls',
  needs: [],
  whyNot: (input) => (input.walls ? undefined : 'The input has no walls.'),
  run: async ({ input }) => input.walls!,
};
