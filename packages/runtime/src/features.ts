import { density, discovery, palette } from '@ctrlk/core';

/** Every feature of the default instance. */
export const features = [palette, density, discovery] as const;
