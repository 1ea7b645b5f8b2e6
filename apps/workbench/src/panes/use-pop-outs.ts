import { InputError } from '@flowatlas/core';
import { onScopeDispose, shallowReactive } from 'vue';

/** Milliseconds between looks for windows that were closed. No event tells of it. */
const WATCH_INTERVAL = 400;

export interface PopOuts {
  /** By pane name. */
  windows: ReadonlyMap<string, Window>;
  open(name: string): void;
  close(name: string): void;
}

/** Panes in windows of their own. Each is this page with `?pane=`, and so joins the same session. */
export function usePopOuts(): PopOuts {
  const windows = shallowReactive(new Map<string, Window>());
  const watching = setInterval(
    () => windows.forEach((popup, name) => popup.closed && windows.delete(name)),
    WATCH_INTERVAL,
  );
  onScopeDispose(() => {
    clearInterval(watching);
    windows.forEach((popup) => popup.close());
  });
  return {
    windows,
    open(name) {
      const url = new URL(location.href);
      url.hash = '';
      url.searchParams.set('pane', name);
      const popup = window.open(url, '_blank', 'popup,width=1000,height=720');
      if (!popup) throw new InputError('The browser blocked the new window. Allow pop-ups for this page.');
      windows.set(name, popup);
    },
    close(name) {
      windows.get(name)?.close();
      windows.delete(name);
    },
  };
}
