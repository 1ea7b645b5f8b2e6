import type { BrowserContext, Page } from 'playwright-core';

/** Bytes handed to WebGL. */
export interface Uploads {
  buffers: number;
  textures: number;
}

type Counting = { uploads: Record<string, Uploads> };

/** Makes the context's pages count what each viewer uploads. Call it before they open. */
export async function countUploads(context: BrowserContext): Promise<void> {
  await context.addInitScript(() => {
    const page = Object.assign(window, { uploads: {} } as Counting);
    const calls = {
      bufferData: 'buffers',
      bufferSubData: 'buffers',
      texImage2D: 'textures',
      texSubImage2D: 'textures',
      texImage3D: 'textures',
      texSubImage3D: 'textures',
    } as const;
    const sizeOf = (value: unknown): number => {
      if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.byteLength;
      return value instanceof ImageData || value instanceof HTMLCanvasElement ? 4 * value.width * value.height : 0;
    };
    const prototype = WebGL2RenderingContext.prototype as unknown as Record<string, (...args: unknown[]) => unknown>;
    for (const [name, kind] of Object.entries(calls)) {
      const call = prototype[name];
      prototype[name] = function (this: WebGL2RenderingContext, ...args) {
        const root = (this.canvas as HTMLCanvasElement).getRootNode?.();
        const viewer = root instanceof ShadowRoot ? root.host.localName.replace('flowatlas-', '') : 'detached';
        (page.uploads[viewer] ??= { buffers: 0, textures: 0 })[kind] += Math.max(...args.map(sizeOf));
        return call.apply(this, args);
      };
    }
  });
}

/** What was uploaded since the last call, by viewer name. */
export function takeUploads(page: Page): Promise<Partial<Record<string, Uploads>>> {
  return page.evaluate(() => {
    const { uploads } = window as unknown as Counting;
    Object.assign(window, { uploads: {} });
    return uploads;
  });
}
