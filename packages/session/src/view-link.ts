import { InputError } from '@flowatlas/core';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { fromBase64UrlEncoded, toBase64UrlEncoded } from 'lib0/buffer';
import * as is from './checks.ts';
import type { SessionDocument } from './document.ts';
import { isView, SESSION_FORMAT, type View } from './view.ts';

/** The fragment is `#view=<format>.<deflated JSON in base 64>`. A fragment never reaches the web server. */
const PREFIX = '#view=';
const LARGEST_VIEW = 8 * 2 ** 20;

const isContent = is.object({ atlas: is.text(), view: isView });

/** The URL with the document's current view in its fragment. */
export function linkToView(document: SessionDocument, url: string | URL): string {
  const packed = deflateSync(strToU8(JSON.stringify({ atlas: document.atlasId, view: document.view() })), { level: 9 });
  return new URL(`${PREFIX}${SESSION_FORMAT}.${toBase64UrlEncoded(packed)}`, url).href;
}

/** The view in a link, or undefined if it has none. */
export function viewOfLink(url: string | URL, atlasId: string): View | undefined {
  const { hash } = new URL(url);
  if (!hash.startsWith(PREFIX)) return undefined;
  const [format, packed] = hash.slice(PREFIX.length).split('.');
  if (Number(format) > SESSION_FORMAT)
    throw new InputError('This link was made by a newer Flowatlas. Update this one.');
  let content: unknown;
  try {
    content = JSON.parse(strFromU8(inflateSync(fromBase64UrlEncoded(packed), { out: new Uint8Array(LARGEST_VIEW) })));
  } catch {
    // Reported below, with content of the wrong shape.
  }
  if (!isContent(content)) throw new InputError('The view in this link is cut short or damaged. Copy the link again.');
  if (content.atlas !== atlasId) {
    throw new InputError('This link shows a view of a different atlas, with other lines. Open that atlas to see it.');
  }
  return content.view;
}
