import { Look } from './picture/picking.ts';

/** This viewer's name in the session. */
export const SOURCE = 'manifold';

/** What the pointer selects. With `line`, `segment` and `neighbours`, dragging moves the camera. */
export type Tool = 'line' | 'segment' | 'neighbours' | 'lasso' | 'box';

export type Modifiers = Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** The selection after a gesture. Shift or Ctrl adds, or takes away what is all selected already; Alt takes away. */
export function combine(current: readonly number[], picked: readonly number[], keys: Modifiers): readonly number[] {
  if (!(keys.shiftKey || keys.ctrlKey || keys.metaKey || keys.altKey)) return picked;
  const lines = new Set(current);
  const removes = keys.altKey || picked.every((line) => lines.has(line));
  for (const line of picked) lines[removes ? 'delete' : 'add'](line);
  return [...lines];
}

/** How each line is drawn. Once any shown line is selected, the others recede. */
export function looksOf(shown: Uint32Array, selected: Uint8Array, hidden: Uint8Array | undefined): Uint8Array {
  const looks = new Uint8Array(selected.length);
  const other = shown.some((line) => selected[line]) ? Look.context : Look.plain;
  for (const line of shown) looks[line] = selected[line] ? Look.selected : hidden?.[line] ? Look.hidden : other;
  return looks;
}

/** At most `most` of some lines, evenly spread through them. */
export function thinned(lines: readonly number[], most: number): readonly number[] {
  if (lines.length <= most) return lines;
  return Array.from({ length: most }, (_, i) => lines[Math.floor((i * lines.length) / most)]);
}
