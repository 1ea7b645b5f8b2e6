import { probe } from './probe.ts';

onmessage = async ({ data }: MessageEvent<Parameters<typeof probe>>) => postMessage(await probe(...data));
