import { readNumbers } from './numbers.js';

const HOURS = /^\s*(\d+):([0-5]\d)\s*$/;

export const isInHours = (text: string): boolean => HOURS.test(text);

/** As `readNumbers`, which also takes 8:45 for 8.75. */
export function readAmounts(texts: string[], locale?: string): (number | undefined)[] {
  return readNumbers(texts, locale).map((number, at) => {
    const [, hours, minutes] = HOURS.exec(texts[at] as string) ?? [];
    return hours ? Number(hours) + Number(minutes) / 60 : number;
  });
}

export function writeHours(hours: number): string {
  const minutes = Math.round(hours * 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}
