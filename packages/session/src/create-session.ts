import { SessionDocument } from './document.ts';
import { Session } from './session.ts';

/** A session that is linked to nothing yet. `atlasId` is the manifest's `id`. */
export function createSession(atlasId: string): Session {
  return new Session(new SessionDocument(atlasId));
}
