import type { Manifest } from '@flowatlas/atlas';
import { SessionDocument } from '@flowatlas/session';

export async function joinSession(manifest: Manifest, _address?: string): Promise<SessionDocument> {
  return new SessionDocument(manifest.id);
}
