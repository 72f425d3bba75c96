export type DecimalMark = '.' | ',';

/** Digits with their marks, and whatever stands before and after them. */
const PARTS = /^(\D*?)([.,]?\d(?:[\d.,'’\s]*\d)?)(\D*)$/;
const MINUS = /[-−–]|^\((.*)\)$/;
/** A sign that may name its country (US$), or one of the signs that are written in letters. */
const UNIT = /^([A-Z]{0,3}\p{Sc}[A-Z]{0,2}|%|kr\.?|zł|Kč|Ft|lei|Fr\.|Rs\.?|[円元])?$/u;
/** Groups hold three digits, or two in India. A number that starts with a needless 0 is a code. */
const DIGITS: Record<DecimalMark, RegExp> = {
  '.': /^(0?|[1-9]\d*|[1-9]\d{0,2}(?:(?:,\d\d)*,\d{3}|(?:[,'’\s]\d{3})+))(?:\.(\d+))?$/,
  ',': /^(0?|[1-9]\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?$/,
};

export const decimalMarkOf = (locale?: string): DecimalMark =>
  (1.5).toLocaleString(locale).includes(',') ? ',' : '.';

/**
 * Reads one column's numbers as the page writes them. What is no number, such as a date, a code or
 * a blank, gives `undefined`. The column as a whole decides whether "1,234" has decimals, and the
 * locale breaks a tie. A percentage keeps its figure: "12%" is 12.
 */
export function readNumbers(texts: string[], locale?: string): (number | undefined)[] {
  const [byPoint, byComma] = [readNumbersBy(texts, '.'), readNumbersBy(texts, ',')];
  const count = (numbers: unknown[]): number => numbers.filter((n) => n !== undefined).length;
  const lead = count(byComma) - count(byPoint);
  return (lead ? lead > 0 : decimalMarkOf(locale) === ',') ? byComma : byPoint;
}

export function readNumbersBy(texts: string[], mark: DecimalMark): (number | undefined)[] {
  return texts.map((text) => {
    const [, before, digits, after] = PARTS.exec(text) ?? [];
    const [, whole, fraction = ''] = (digits && DIGITS[mark].exec(digits)) || [];
    const around = `${before}${after}`.replace(/[\s\p{Cf}]/gu, '');
    if (whole === undefined || !isUnit(around.replace(MINUS, '$1').replace('+', '')))
      return undefined;
    const size = Number(`${whole.replace(/\D/g, '')}.${fraction}`);
    return MINUS.test(around) && size ? -size : size;
  });
}

let currencies: Set<string> | undefined;

/** Only a real currency's code counts, so that INV-7001 stays a code. */
function isUnit(text: string): boolean {
  return UNIT.test(text) || (currencies ??= new Set(Intl.supportedValuesOf('currency'))).has(text);
}

/** The language that the page writes its numbers in, if it names one that the browser can use. */
export function pageLocale(): string | undefined {
  return /^[a-z]{2,3}(-[A-Z]{2})?(?![a-z])/.exec(document.documentElement.lang)?.[0];
}

/** What `>25000` or `25,990` asks of a column of numbers. */
export interface Comparison {
  operator: '=' | '>' | '>=' | '<' | '<=';
  number: number;
}

/** For a filter that takes a least and a greatest value. */
export function boundsOf({ operator, number }: Comparison): (number | undefined)[] {
  return ['<', '>'].map((open) => (operator.includes(open) ? undefined : number));
}
