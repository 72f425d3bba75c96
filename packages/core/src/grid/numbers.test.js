import { describe, expect, it } from 'vitest';
import { readNumbers } from './numbers.js';

describe('readNumbers', () => {
  it.each([
    ['1,234.50', 1234.5],
    ['1.234,50', 1234.5],
    ['1 234,50', 1234.5],
    ['1\u202f234,50\u00a0€', 1234.5],
    ["1'234.50", 1234.5],
    ['CHF-1’234.50', -1234.5],
    ['12,34,567.00', 1234567],
    ['1.234.567', 1234567],
    ['US$ 12', 12],
    ['12.00 EUR', 12],
    ['12,50 zł', 12.5],
    ['12.5 %', 12.5],
    ['+7', 7],
    ['-$12.00', -12],
    ['$-12.00', -12],
    ['12.00-', -12],
    ['\u200e−12', -12],
    ['(12.00)', -12],
    ['($1,200.00)', -1200],
    ['.5', 0.5],
    ['0,125', 0.125],
    ['-0.00', 0],
  ])('reads %s', (text, number) => {
    expect(readNumbers([text], 'en')).toEqual([number]);
    expect(readNumbers([text], 'de')).toEqual([number]);
  });

  it.each([
    ...['', ' ', '-', 'PO-7001', 'INV-7001', '#12', '00123', '12 apples', '--5', '=1+1', '(12'],
    ...['2026-12-25', '25.12.2026', '12/25/2026', '10:30', 'May 5', '10.0.0.1', '+49 30 1234567'],
  ])('finds no number in "%s"', (text) => {
    expect(readNumbers([text], 'en')).toEqual([undefined]);
  });

  it('lets the column decide the decimal mark', () => {
    expect(readNumbers(['1.234', '12,50', ''], 'en')).toEqual([1234, 12.5, undefined]);
    expect(readNumbers(['1,234', '12.50'], 'de')).toEqual([1234, 12.5]);
  });

  it('lets the locale break a tie', () => {
    expect(readNumbers(['25,990', '7'], 'en')).toEqual([25990, 7]);
    expect(readNumbers(['25,990', '7'], 'de')).toEqual([25.99, 7]);
  });
});
