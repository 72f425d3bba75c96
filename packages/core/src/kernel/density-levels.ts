export const DENSITIES = {
  compact: { rowHeight: 28, cellPadding: '2px 8px', fontSize: 12 },
  comfortable: { rowHeight: 36, cellPadding: '6px 12px', fontSize: 14 },
  spacious: { rowHeight: 48, cellPadding: '10px 16px', fontSize: 16 },
} as const;

export type DensityLevel = keyof typeof DENSITIES;

export function isDensityLevel(value: unknown): value is DensityLevel {
  return typeof value === 'string' && Object.hasOwn(DENSITIES, value);
}
