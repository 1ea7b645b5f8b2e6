import type { AtlasFiles } from '@flowatlas/atlas';
import { InputError } from '@flowatlas/core';

type Lender = { flowatlasFiles?: AtlasFiles };

/** Offers an atlas that exists only in this page to the windows that it pops out. */
export function lendAtlas(files: AtlasFiles | undefined): void {
  (window as Lender).flowatlasFiles = files;
}

/** The atlas that the window which opened this one lends, if there is one. */
export function borrowAtlas(): AtlasFiles | undefined {
  let files: AtlasFiles | undefined;
  try {
    files = (window.opener as Lender | null)?.flowatlasFiles;
  } catch {
    // The opener is a page of another origin.
  }
  if (!files) return undefined;
  const { location, read } = files;
  return {
    location,
    async read(path) {
      if (!window.opener || window.opener.closed) throw new InputError('The window that held this atlas was closed.');
      const bytes = await read(path);
      // Another window's arrays are not instances of this one's classes.
      return bytes && new Uint8Array(bytes);
    },
  };
}
