import { agGridDetector } from '@ctrlk/ag-grid';
import {
  autoConnect,
  columns,
  density,
  discovery,
  filters,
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
] as const;
