import { viewerConfig } from '../../tools/vite/app-config.ts';

export default viewerConfig();
