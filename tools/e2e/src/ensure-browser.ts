import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findBrowser } from './harness/browser.ts';

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0;
}

/** Only root may, and a test run should not ask for a password. */
function installDebianPackage(): boolean {
  if (process.getuid?.() !== 0) return false;
  return run('apt-get', 'update') && run('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium');
}

function installPlaywrightBuild(): boolean {
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  return run(process.execPath, join(playwright, 'cli.js'), 'install', '--no-shell', 'chromium');
}

if (!findBrowser()) {
  console.error(
    'The browser tests need Chrome or Chromium, and none is on PATH or in FLOWATLAS_BROWSER. Installing one.',
  );
  if (![installDebianPackage, installPlaywrightBuild].some((install) => install() && findBrowser())) {
    console.error('No browser could be installed. Install Chrome or Chromium, or set FLOWATLAS_BROWSER to its path.');
    process.exit(1);
  }
}
