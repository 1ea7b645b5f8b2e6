import type { SessionDocument } from '@flowatlas/session';
import { onScopeDispose, type Ref, shallowRef } from 'vue';

/** Milliseconds until a save that failed is tried again. */
const RETRY_DELAY = 5000;

export type Saving = { state: 'idle' | 'saving' | 'saved' } | { state: 'failed'; reason: string };

/** Asks the session's link to store it, and says how that went. `saved` is said only of the latest request. */
export function useSaving({ link }: SessionDocument): { saving: Readonly<Ref<Saving>>; save(): Promise<void> } {
  const saving = shallowRef<Saving>({ state: 'idle' });
  let latest = 0;
  onScopeDispose(() => latest++);

  async function save(isRetry = false): Promise<void> {
    if (!link) return;
    const request = ++latest;
    if (!isRetry) saving.value = { state: 'saving' };
    const outcome = await link.save().then(
      (): Saving => ({ state: 'saved' }),
      (error: Error): Saving => ({ state: 'failed', reason: error.message }),
    );
    if (request !== latest) return;
    saving.value = outcome;
    if (outcome.state === 'failed') setTimeout(() => request === latest && save(true), RETRY_DELAY);
  }
  return { saving, save: () => save() };
}
