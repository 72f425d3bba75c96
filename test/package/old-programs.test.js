import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/fetch-package.js';
import { makeConsumer } from './consumer.js';

const FIXTURES = join(ROOT, 'test/fixtures');

test.each([false, true])(
  'programs typed against earlier releases compile, with noUncheckedIndexedAccess %s',
  async (noUncheckedIndexedAccess) => {
    const app = makeConsumer();
    onTestFinished(() => rmSync(app.folder, { recursive: true }));
    const scope = join(app.folder, 'node_modules/@ctrlk');
    mkdirSync(scope, { recursive: true });
    symlinkSync(join(ROOT, 'packages/core'), join(scope, 'core'), 'junction');
    const samples = readdirSync(FIXTURES).filter((name) => name.endsWith('.ts.txt'));
    expect(samples.length).toBeGreaterThanOrEqual(2);
    for (const name of samples)
      app.write(`samples/${name.replace(/\.txt$/, '')}`, readFileSync(join(FIXTURES, name)));
    expect(await app.typeCheck(['samples'], { noUncheckedIndexedAccess })).toBe('');
  },
);
