import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Linter } from 'eslint';
import globals from 'globals';
import { rolldown } from 'rolldown';
import ts from 'typescript';
import { describe, expect, onTestFinished, test } from 'vitest';
import { translations } from '../../packages/core/src/locales/translations.js';
import { packLocales, packTexts } from '../../packages/runtime/build/pack-locales.js';
import { findPrivateNames } from '../../packages/runtime/build/private-names.js';
import { applyEdits } from '../../packages/runtime/build/shrink-source.js';
import { splitModule } from '../../packages/runtime/build/split-declarations.js';
import { unpackTexts } from '../../packages/runtime/build/unpack-texts.js';
import { ROOT } from '../support/fetch-package.js';

describe('packed languages', () => {
  test('each unpacks to its source', async () => {
    const input = join(ROOT, 'packages/core/src/locales/translations.ts');
    const bundle = await rolldown({ input, plugins: [packLocales] });
    const [{ code }] = (await bundle.generate({ minify: true })).output;
    await bundle.close();
    const packed = new Function(code.replace(/export\{(\w+) as translations\}/, ';return $1'))();
    expect(Object.keys(packed)).toEqual(Object.keys(translations));
    for (const [tag, read] of Object.entries(translations)) expect(packed[tag]()).toEqual(read());
  });

  test('a text may hold anything', () => {
    const texts = [
      '',
      'a","b',
      '",',
      '"',
      '\\',
      'a\nb',
      '`${}',
      'ééééé😀😀😀😀',
      { one: ',', other: 'é' },
    ];
    expect(Object.values(unpackTexts(texts, ...packTexts(texts)))).toEqual(texts);
  });
});

describe('private names', () => {
  function shortened(source) {
    const folder = mkdtempSync(join(tmpdir(), 'ctrlk-names-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'source.ts');
    writeFileSync(path, source);
    const edits = findPrivateNames(ts.createProgram([path], { noLib: true, types: [] }));
    return applyEdits(source, edits.get(path)).toString();
  }

  test('are shortened, and a subclass takes none of its base’s', () => {
    const code = shortened(`
      class Base { private count = 1; sum(other: { count: number }) { return this.count + other.count; } }
      class Sub extends Base {
        constructor(private readonly step: number) { super(); }
        private twice() { return this.step * 2; }
        total() { return this.sum({ count: 10 }) + this.twice(); }
      }`);
    expect(code).not.toMatch(/this\.(count|step|twice)/);
    const made = new Function(`${ts.transpile(code, { target: 'es2022' })}; return new Sub(100)`)();
    expect(made.total()).toBe(211);
  });

  test.each([
    ['read from another instance', 'is(other: A) { return other.count; }', ''],
    ['destructured', 'read() { const { count } = this; }', ''],
    ['destructured under another name', 'read() { const { count: n } = this; }', ''],
    ['destructured in an assignment', 'read(n: number) { ({ count: n } = this); }', ''],
    ['quoted', '', "new A()['count'];"],
    ['spread', 'copy() { return { ...this }; }', ''],
    ['stored', 'save() { return JSON.stringify(this); }', ''],
    ['read through a cast', 'read() { return (this as any).count; }', ''],
  ])('one that is %s stays', (_, member, rest) => {
    const source = `class A { private count = 1; ${member} } ${rest}`;
    expect(shortened(source)).toBe(source);
  });
});

describe('a module for each declaration', () => {
  const partsOf = (source) => splitModule(source, 'a.ts')?.parts;

  test.each([
    ['nothing', 'const a = 1; export const b = a;', 2],
    ['a variable', 'let n = 0; export const up = () => n++; export const read = () => n;', 1],
    ['a cycle', 'export const a = { next: () => b }; const b = [a];', 1],
  ])('declarations that share %s', (_, source, count) => {
    expect(partsOf(source)).toHaveLength(count);
  });

  test('a module that acts stays whole', () => {
    expect(partsOf('const a = []; export const b = a; a.push(1);')).toBeUndefined();
  });
});

test('no script uses a name that is out of its reach', () => {
  const split = readdirSync(join(ROOT, 'dist/split')).map((name) => `split/${name}`);
  const config = { languageOptions: { globals: globals.browser }, rules: { 'no-undef': 'error' } };
  const problems = ['ctrlk.runtime.min.js', 'extension/content.js', ...split].flatMap((file) =>
    new Linter()
      .verify(readFileSync(join(ROOT, 'dist', file), 'utf8'), config)
      .map(({ message }) => `${file}: ${message}`),
  );
  expect(problems).toEqual([]);
}, 60_000);
