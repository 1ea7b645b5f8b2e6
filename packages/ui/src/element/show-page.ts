/** Fills the page with one viewer. The `atlas`, `session` and `theme` of the page's query go to it. */
export function showViewerPage(tag: string): void {
  const query = new URLSearchParams(location.search);
  const viewer = document.createElement(tag);
  viewer.style.height = '100vh';
  viewer.setAttribute('atlas', 'atlas/');
  for (const [name, value] of query) if (['atlas', 'session', 'theme'].includes(name)) viewer.setAttribute(name, value);
  document.body.append(viewer);
}
