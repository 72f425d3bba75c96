import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('..', import.meta.url));
const alias = [
  { find: /^@ctrlk\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
  { find: '#support', replacement: `${root}test/support` },
];

/** What `--mode` runs, in place of the everyday suites. */
const SUITES = {
  flows: 'test/{flows,contract,inputs,server}/*.test.js',
  package: 'test/package/*.test.js',
  browsers: 'test/engines/*.test.js',
  fuzz: 'test/{inputs/*,server/inputs}.test.js',
  services: 'test/server/*.test.js',
  apps: 'test/apps/*.test.js',
  devextreme: 'test/contract/devextreme.test.js',
};

const SETUPS = { services: 'test/support/services.js', apps: 'test/apps/support/setup.js' };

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
          env: { SUITE: mode },
          testTimeout: mode === 'fuzz' ? 0 : 90_000,
          environment: 'happy-dom',
          include: mode in SUITES && mode !== 'fuzz' ? [] : ['packages/*/src/**/*.test.js'],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          env: { SUITE: mode },
          include: [SUITES[mode] ?? 'test/browser/*.test.js'],
          exclude: mode === 'flows' ? [SUITES.devextreme] : [],
          globalSetup: SETUPS[mode] ?? 'test/support/global-setup.js',
          testTimeout: mode === 'fuzz' ? 0 : 120_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
}));
