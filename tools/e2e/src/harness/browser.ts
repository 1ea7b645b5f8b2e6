import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  join(process.env.PROGRAMFILES ?? '/', 'Google', 'Chrome', 'Application', 'chrome.exe'),
];

/** WebGL and WebGPU in software, so that every machine draws the same. */
const FLAGS = [
  '--enable-unsafe-swiftshader',
  '--use-angle=swiftshader',
  '--enable-unsafe-webgpu',
  '--disable-gpu-compositing',
  '--disable-quic',
];

/** The browser named by FLOWATLAS_BROWSER; else Chrome or Chromium on PATH, in its usual place, or Playwright's. */
export function findBrowser(): string | undefined {
  const setting = process.env.FLOWATLAS_BROWSER;
  if (setting && !existsSync(setting)) throw new Error(`FLOWATLAS_BROWSER names ${setting}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return setting || [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

export function launchBrowser(flags: string[] = []): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath)
    throw new Error('Found no Chrome or Chromium. Install one, or set FLOWATLAS_BROWSER to its path.');
  return chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
}
