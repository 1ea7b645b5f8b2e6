import { randomUUID } from 'node:crypto';

/** Set by the bundler to a hash of the source. */
declare const __BUILD_ID__: string | undefined;

/** Tells this program from any other, so that no result of another is reused. Unbundled source may change any time. */
export const BUILD_ID = typeof __BUILD_ID__ === 'string' ? __BUILD_ID__ : randomUUID();
