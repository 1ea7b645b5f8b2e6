export {
  type Embedding,
  embedLines,
  embedMatrix,
  type EmbedOptions,
  embedSubset,
  type MatrixOptions,
  SMALLEST_SUBSET,
} from './embed.ts';
export type { Scaling } from './scaling.ts';
export { MAX_SEGMENTS, type Segmentation, type SegmentOptions, segmentsAt } from './segments.ts';
