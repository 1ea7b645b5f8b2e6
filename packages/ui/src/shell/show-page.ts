import { mountPage } from './page.ts';
import ViewerPage from './ViewerPage.vue';

/** Fills the page with one viewer under the session's bar. The query may name an `atlas`, a `session` and a `theme`. */
export function showViewerPage(tag: string): void {
  mountPage('flowatlas-page', ViewerPage, { tag });
}
