export * from './accessibility.ts';
export * from './atlases.ts';
export * from './browser.ts';
export * from './cli.ts';
export * from './rig.ts';
export * from './static-host.ts';
export * from './viewers.ts';
export * from './uploads.ts';
