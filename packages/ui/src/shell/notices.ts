import { inject, type InjectionKey, provide, type Ref, shallowRef } from 'vue';
import { explain } from '../use-loaded.ts';

/** Milliseconds for which good news is shown. A problem stays until it is dismissed. */
const NEWS_LIFE = 3000;

/** The one message that a page shows under its bar. */
export interface Notices {
  current: Ref<{ text: string; isProblem: boolean } | undefined>;
  tell(text: string): void;
  /** Runs work, and shows its error if it fails. */
  attempt(work: () => unknown): Promise<void>;
}

const NOTICES: InjectionKey<Notices> = Symbol('notices');

export function provideNotices(): Notices {
  const current: Notices['current'] = shallowRef();
  const notices: Notices = {
    current,
    tell(text) {
      const news = (current.value = { text, isProblem: false });
      setTimeout(() => current.value === news && (current.value = undefined), NEWS_LIFE);
    },
    async attempt(work) {
      try {
        await work();
      } catch (error) {
        current.value = { text: explain(error), isProblem: true };
      }
    },
  };
  provide(NOTICES, notices);
  return notices;
}

export function useNotices(): Notices {
  return inject(NOTICES) ?? provideNotices();
}
