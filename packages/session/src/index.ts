export type { Bookmark, Bookmarks } from './bookmarks.ts';
export * from './create-session.ts';
export * from './document.ts';
export type { Unsubscribe } from './listeners.ts';
export type { Hover, Peer, Presence } from './presence.ts';
export * from './session.ts';
export type { SessionState, StateKey } from './state/index.ts';
export { type SelectedRegion, type Selection, selectionMask, selectionOf } from './state/selection.ts';
export { type Camera, SESSION_FORMAT, type View } from './view.ts';
