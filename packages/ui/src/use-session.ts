import type { Hover, Session, SessionState, StateKey, Unsubscribe } from '@flowatlas/session';
import { computed, onScopeDispose, type Ref, shallowRef, type WritableComputedRef } from 'vue';

/** A value that is read again whenever `subscribe` calls back, for as long as the component lives. */
export function useSubscribed<T>(read: () => T, subscribe: (update: () => void) => Unsubscribe): Readonly<Ref<T>> {
  const value = shallowRef(read());
  onScopeDispose(subscribe(() => (value.value = read())));
  return value;
}

/** The whole state. To react to one key only, watch `() => state.value.key`. */
export function useSessionState(session: Session): Readonly<Ref<SessionState>> {
  return useSubscribed(
    () => session.state,
    (update) => session.subscribe(update),
  );
}

/** One key, for `v-model`. With a `fallback`, that is read while the key is null. */
export function useSessionKey<K extends StateKey>(session: Session, key: K): WritableComputedRef<SessionState[K]>;
export function useSessionKey<K extends StateKey>(
  session: Session,
  key: K,
  fallback: () => NonNullable<SessionState[K]>,
): WritableComputedRef<NonNullable<SessionState[K]>>;
export function useSessionKey(session: Session, key: StateKey, fallback?: () => unknown): WritableComputedRef<unknown> {
  const state = useSessionState(session);
  return computed({
    get: () => state.value[key] ?? fallback?.() ?? null,
    set: (value) => session.update({ [key]: value }),
  });
}

/** What is pointed at: in this viewer, in another, or by a peer. */
export function useHover({ presence }: Session): Readonly<Ref<Hover | null>> {
  return useSubscribed(
    () => presence.hover,
    (update) => presence.onHover(update),
  );
}
