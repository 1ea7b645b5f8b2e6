import * as is from '../checks.ts';
import { key } from './key.ts';

const isShare = is.number(0, 1);

/** The keys of the even lines and the arrows. */
export const FIGURES_KEYS = {
  /** A stored level of the even lines, counted from the coarsest; null for the viewer's choice. */
  evenLevel: key(is.nullable(is.integer()), null),
  evenArrows: key(is.boolean, true),
  /** Whether the reconstruction error lies under the even lines. */
  evenError: key(is.boolean, false),
  /** Null for the viewer's choice. */
  arrowCount: key(is.nullable(is.integer(1)), null),
  arrowShape: key(is.oneOf('curved', 'straight'), 'curved'),
  arrowRegions: key(is.boolean, true),
  /** Whether spot noise lies under the arrows. */
  arrowTexture: key(is.boolean, true),
  /** A in Telea and van Wijk; null for the atlas's own. */
  arrowPositionWeight: key(is.nullable(isShare), null),
  /** B in Telea and van Wijk; null for the atlas's own. */
  arrowElongation: key(is.nullable(isShare), null),
  /** In 3D, the axis that the slice of either mode cuts, and how far along it; null for the viewer's choice. */
  figureSlice: key(is.nullable(is.object({ axis: is.oneOf(0, 1, 2), share: isShare })), null),
};
