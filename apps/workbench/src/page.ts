import { mountPage } from '@flowatlas/ui/shell';
import App from './App.vue';

mountPage('flowatlas-workbench', App);
