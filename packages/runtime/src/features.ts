import { agGridDetector } from '@ctrlk/ag-grid';
import {
  autoConnect,
  columns,
  density,
  discovery,
  fields,
  filters,
  focus,
  history,
  macros,
  session,
  gridCommands,
  palette,
  selection,
  share,
  views,
} from '@ctrlk/core';
import { tableDetector } from '@ctrlk/html-table';

/** Every feature of the default instance. */
export const features = [
  palette,
  density,
  discovery,
  autoConnect(agGridDetector, tableDetector),
  views,
  columns,
  selection,
  filters,
  gridCommands,
  share,
  fields,
  focus,
  session,
  history,
  macros,
] as const;
