import { showViewerPage } from '@flowatlas/ui/shell';
import './element.ts';

showViewerPage('flowatlas-streamlines');
