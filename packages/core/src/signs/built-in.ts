import { django } from './apps/django.js';
import { conventions } from './conventions.js';
import { arabic } from './languages/arabic.js';
import { chinese } from './languages/chinese.js';
import { english } from './languages/english.js';
import { french } from './languages/french.js';
import { german } from './languages/german.js';
import { japanese } from './languages/japanese.js';
import { russian } from './languages/russian.js';
import { spanish } from './languages/spanish.js';
import type { SignLayer } from './layer.js';
import { adminLte } from './libraries/admin-lte.js';
import { agGrid } from './libraries/ag-grid.js';
import { angularJs } from './libraries/angularjs.js';
import { bootstrap } from './libraries/bootstrap.js';
import { dataTables } from './libraries/datatables.js';
import { devExtreme } from './libraries/devextreme.js';
import { elementPlus } from './libraries/element-plus.js';
import { flatpickr } from './libraries/flatpickr.js';
import { htmx } from './libraries/htmx.js';
import { materialIcons } from './libraries/material-icons.js';
import { quill } from './libraries/quill.js';
import { rails } from './libraries/rails.js';
import { select2 } from './libraries/select2.js';
import { slate } from './libraries/slate.js';
import { standards } from './standards.js';

/** Later layers win: standards, conventions, languages, libraries, apps. */
export const BUILT_IN_LAYERS: readonly SignLayer[] = [
  standards,
  conventions,
  english,
  arabic,
  chinese,
  french,
  german,
  japanese,
  russian,
  spanish,
  adminLte,
  agGrid,
  angularJs,
  bootstrap,
  dataTables,
  devExtreme,
  elementPlus,
  flatpickr,
  htmx,
  materialIcons,
  quill,
  rails,
  select2,
  slate,
  django,
];
