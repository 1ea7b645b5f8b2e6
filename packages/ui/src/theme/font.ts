import url from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';

/** A name of our own, because fonts belong to the whole document and the host page may have its own Inter. */
const FAMILY = 'FlowatlasInter';

/** The CSS font family of all text, for labels on a canvas. */
export const FONT_FAMILY = `${FAMILY}, system-ui, sans-serif`;

/** The browser fetches the font when text first needs it, and shows the system's until then. */
export function addFont(): void {
  if ([...document.fonts.values()].some((font) => font.family === FAMILY)) return;
  document.fonts.add(new FontFace(FAMILY, `url(${JSON.stringify(url)})`, { weight: '100 900', display: 'swap' }));
}
