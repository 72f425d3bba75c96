import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('..', import.meta.url));
const alias = [
  { find: /^@ctrlk\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
  { find: '#support', replacement: `${root}test/support` },
];

export default defineConfig(({ mode }) => ({
  root,
  resolve: { alias },
  test: {
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          environment: 'happy-dom',
          include: mode === 'package' ? [] : ['packages/*/src/**/*.test.js'],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: [
            mode === 'package' ? 'test/package/*.test.js' : 'test/{browser,contract}/*.test.js',
          ],
          exclude: mode === 'devextreme' ? [] : ['**/devextreme.test.js'],
          globalSetup: 'test/support/global-setup.js',
          testTimeout: 60_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 8000 } },
        },
      },
    ],
  },
}));
