import { defineViewer } from '@flowatlas/ui';
import App from './App.vue';

defineViewer('flowatlas-flowgraph', App);
