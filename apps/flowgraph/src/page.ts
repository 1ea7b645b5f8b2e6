import { showViewerPage } from '@flowatlas/ui';
import './element.ts';

showViewerPage('flowatlas-flowgraph');
