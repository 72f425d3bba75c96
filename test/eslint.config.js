import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each layer of core, with the layers that it may import. */
const BELOW = {
  locales: [],
  kernel: ['locales'],
  dom: ['kernel'],
  signs: ['kernel', 'dom'],
  keys: ['locales', 'kernel', 'dom'],
  search: ['locales', 'kernel'],
  page: ['locales', 'signs', 'kernel', 'dom', 'keys', 'search'],
  widgets: ['locales', 'signs', 'kernel', 'dom', 'page'],
  grid: ['locales', 'kernel', 'dom', 'keys', 'search', 'page'],
  ui: ['locales', 'signs', 'kernel', 'dom', 'keys', 'search', 'page'],
  instance: ['locales', 'kernel', 'dom', 'keys', 'search', 'ui'],
  services: [
    'locales',
    'signs',
    'kernel',
    'dom',
    'keys',
    'search',
    'page',
    'widgets',
    'grid',
    'ui',
    'instance',
  ],
};

const FEATURES = readdirSync(new URL('../packages/core/src/features', import.meta.url));

const forbid = (files, regex, message) => ({
  files: [files],
  ignores: ['**/*.test.js'],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

/** Members that old frameworks replace on the prototype, where a script cannot bring its own. */
const REPLACED = [
  ["[property.name='reduce']", 'Prototype replaces reduce(). Write a loop.'],
  ["[property.name='replaceAll']", 'Old pages define their own replaceAll(). Use replace().'],
  // DevExtreme's `scrollable` is no element.
  [
    "[property.name='scrollTo']:not([object.name='scrollable'])",
    'Prototype and MooTools replace scrollTo(). Use scroll().',
  ],
].map(([member, message]) => ({ selector: `MemberExpression${member}`, message }));

const HIDDEN_STATEMENTS = [
  ":not(ExpressionStatement) > UnaryExpression[operator='void']",
  'SequenceExpression',
  'CallExpression[callee.property.name=/^(watch|listen|delay|throttle|on|forEach)$/] > ArrowFunctionExpression > LogicalExpression.body',
  'JSXAttribute ArrowFunctionExpression > LogicalExpression.body',
].map((selector) => ({ selector, message: 'Write this as a statement, with an if.' }));

export default defineConfig(
  { ignores: ['**/dist/', '.cache/'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,jsx}'],
    languageOptions: {
      parserOptions: { ecmaFeatures: { jsx: true } },
      globals: { ...globals.node, ...globals.browser },
    },
  },
  {
    // What test pages define, as seen from inside `page.evaluate`.
    files: ['test/**/*.{js,jsx}'],
    languageOptions: {
      globals: { ctrlk: 'readonly', axe: 'readonly', host: 'readonly', arrive: 'readonly' },
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: {
      'no-restricted-syntax': ['error', ...HIDDEN_STATEMENTS],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: [
      'packages/{core,ag-grid,html-table,datatables,devextreme,mui-x,client}/src/**/*.{ts,tsx}',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...REPLACED,
        ...HIDDEN_STATEMENTS,
        { selector: 'ForInStatement', message: 'Old pages add members to every object.' },
        {
          selector:
            'CallExpression[callee.property.name=/^(starts|ends)With$/][arguments.length=2]',
          message: "Prototype's takes no position.",
        },
      ],
    },
  },
  forbid(
    'packages/*/src/**',
    '^@ctrlk/[^/]+/|/src/',
    'Use only the public entry of another package.',
  ),
  ...Object.entries(BELOW).map(([layer, below]) => {
    const above = [...Object.keys(BELOW), 'features'].filter(
      (other) => other !== layer && !below.includes(other),
    );
    return forbid(
      `packages/core/src/${layer}/**`,
      `^@ctrlk/|^(\\.\\./)+((${above.join('|')})/|index)`,
      `${layer} may import only: ${below.join(', ') || 'nothing'}.`,
    );
  }),
  forbid(
    'packages/core/src/locales/{en,en-further}.ts',
    '^\\.\\./(?!(.*/messages|build-kind)\\.js$)',
    'It gathers texts, and nothing else.',
  ),
  ...FEATURES.map((feature) =>
    forbid(
      `packages/core/src/features/${feature}/**`,
      `^@ctrlk/|^(\\.\\./)+(features/)?(${FEATURES.filter((other) => other !== feature).join('|')})/`,
      'Features never import each other. They meet in the kernel.',
    ),
  ),
);
