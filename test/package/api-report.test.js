import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { apiReport, REPORT } from './api-report.js';

test('the committed API report is current; if the change is meant, run "npm run api"', () => {
  expect(apiReport()).toBe(readFileSync(REPORT, 'utf8'));
});
