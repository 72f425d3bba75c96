import { expect, test } from 'vitest';
import { ROOT } from '../support/fetch-package.js';
import { needingNewerNode } from './node-version.js';

// Fastify's light-my-request needs Node 22 after 6.6, so the server's package.json holds it there.
test('every locked package supports the Node that the README names', () => {
  expect(needingNewerNode(ROOT)).toEqual([]);
});
