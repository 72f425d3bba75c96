import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Linter } from 'eslint';
import globals from 'globals';
import { rolldown } from 'rolldown';
import ts from 'typescript';
import { describe, expect, onTestFinished, test } from 'vitest';
import { en } from '../../packages/core/src/locales/en.js';
import { translations } from '../../packages/core/src/locales/translations.js';
import { chooseNames } from '../../packages/runtime/build/choose-names.js';
import { withStaticImports } from '../../packages/runtime/build/imports-at-once.js';
import { listMessages } from '../../packages/runtime/build/list-messages.js';
import { nameGlobals } from '../../packages/runtime/build/name-globals.js';
import { orderModule } from '../../packages/runtime/build/order-declarations.js';
import { packLocales, packTexts } from '../../packages/runtime/build/pack-locales.js';
import { findPrivateNames } from '../../packages/runtime/build/private-names.js';
import { applyEdits } from '../../packages/runtime/build/shrink-source.js';
import { splitModule } from '../../packages/runtime/build/split-declarations.js';
import { unpackTexts } from '../../packages/runtime/build/unpack-texts.js';
import { ROOT } from '../support/fetch-package.js';

describe('packed languages', () => {
  test('each unpacks to its source', async () => {
    const input = join(ROOT, 'packages/core/src/locales/translations.ts');
    const bundle = await rolldown({ input, plugins: [packLocales()] });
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
      '{"a":1}',
      'a\tb',
      String.fromCharCode(...Array.from({ length: 400 }, (_, at) => at * 7)),
      '{b} {a} {c} {a} {b}',
      { one: '{a}', other: '{a} {b}' },
    ];
    for (const english of [texts, texts.map(() => '{a} and {b}'), texts.map(() => '')])
      expect(Object.values(unpackTexts(english, packTexts(english, texts)))).toEqual(texts);
  });
});

describe('ordered declarations', () => {
  // The first line draws whatever resembles it forward.
  const LURE = 'let lure="a text that is much alike";';
  const resultOf = (code) => new Function(`${code};return result`)();

  test.each([
    ['a function is called before its place', 'let result=f();function f(){return ALIKE}'],
    ['a call reaches a variable', 'let a=1;function f(){return a}let result=[f(),ALIKE];'],
    ['a call reaches it through a list', 'let l=[],a=1;l.push(()=>a);let result=l[0](ALIKE);'],
    ['a local hides it elsewhere', 'let a=1;function f(){{let a=2}return a}let result=f(ALIKE);'],
    ['a default reads it', 'let a=1;function f({b=a}){return b}let result=f(ALIKE);'],
    ['a variable changes', 'let a=1;a++;let result=[a,ALIKE];a++;'],
    ['a list changes', 'let a=[];a.push(1);let result=[...a,ALIKE];a.push(2);'],
    ['a class has a base', 'let A=class{a=1},B=class extends A{b=ALIKE},result={...new B};'],
    ['a function reads this', 'function f(){return this.a}let result=f.call({a:1});'],
    ['a function reads its arguments', 'function f(){return arguments[0]}let result=f(1);'],
    ['a function is a constructor', 'function F(){}let result=typeof new F;'],
    ['a function gives an object', 'function f(){return{a:1}.a}let result=f();'],
    ['a function gives a sequence', 'function f(a){return a++,a}let result=f(1);'],
    ['a function is a generator', 'function*f(){yield 1}let result=[...f()];'],
  ])('mean the same where %s', (_, source) => {
    const code = LURE + source.replace('ALIKE', '"a text that is much alike"');
    expect(resultOf(orderModule(code))).toEqual(resultOf(code));
  });

  test('stand next to those that they resemble', () => {
    const code = `${LURE}let other=1234567,twin="a text that is much alike";`;
    expect(orderModule(code)).toMatch(/lure.*twin.*other/);
  });

  test('are in no cycle of imports', () => {
    const stages = ['ctrlk', 'noting', 'finding', 'working'];
    const folder = join(ROOT, 'dist/split');
    const importsOf = (name) =>
      Array.from(
        readFileSync(join(folder, name), 'utf8').matchAll(/(?:from|import)"\.\/([^"]+)"/g),
        ([, file]) => file,
      );
    for (const name of readdirSync(folder).filter((each) =>
      stages.includes(each.split(/[-.]/)[0]),
    )) {
      const reached = new Set(importsOf(name));
      for (const file of reached) for (const other of importsOf(file)) reached.add(other);
      expect(reached).not.toContain(name);
    }
  });
});

describe('listed messages', () => {
  const readBack = (source) => {
    const code = listMessages(`const texts = ${source};`);
    return { code, texts: new Function(`${code}; return texts`)() };
  };

  test('the English ones read back in their order', () => {
    const source = JSON.stringify(en).replace(/"(one|other)":/g, '$1:');
    const { code, texts } = readBack(source);
    expect(code).not.toContain('"palette.title"');
    expect(Object.entries(texts)).toEqual(Object.entries(en));
  });

  test.each([
    `'a.x': 'a|b'`,
    `'a.x': 'a\\nb'`,
    `'a.x': ''`,
    `'a.': 'text'`,
    `'a.1': 'again'`,
    `'a.x.y': 'deeper'`,
    `'a.x': 5`,
    `'a.x': { one: 'one', other: '' }`,
    `'a.x': { zero: 'none', one: 'one', other: 'many' }`,
    `plain: 'text'`,
    `...{ 'a.2': 'spread' }`,
  ])('%s stays what it is among them', (odd) => {
    const around = (...numbers) => numbers.map((each) => `'a.${each}': 'text ${each}'`);
    const source = `{ ${around(1, 2, 3)}, ${odd}, ${around(4, 5, 6)} }`;
    const wanted = new Function(`return ${source}`)();
    expect(Object.entries(readBack(source).texts)).toEqual(Object.entries(wanted));
  });
});

describe('chosen names', () => {
  const resultOf = (code) => new Function(`let result;${code};return result`)();
  const many = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join();

  test.each([
    ['an inner function reads an outer variable', 'let a=1;result=(b=>c=>[a,b,c])(2)(3)'],
    ['members are named by variables', 'let a=1,{b,c=a}={b:2},d;({d=4}={});result={a,b,c,d}'],
    ['a var lies in a block', '{let a=1;{var b}result=a}'],
    ['a caught error is unused', 'try{throw 1}catch(a){let b=2;result=b}'],
    ['a default reads past the body', 'let a=1;result=((b=a)=>{var c=2;return[b,c]})()'],
    ['a loop reads its list', 'let a=[1];for(let b of a)result=b'],
    ['a class names itself', 'class A{static is(a){return a instanceof A}}result=A.is(new A)'],
    ['a function names itself', 'result=function f(a){return a?f(a-1)+a:arguments.length}(3)'],
    ['a short name is not declared', 'let a=1;result=[a,typeof e,typeof t]'],
    ['a label has a name', 'e:for(let a of[1,2]){result=a;break e}'],
    [
      'letters run out',
      `let ${many(90, (at) => `v${at}=${at}`)};result=[${many(90, (at) => `v${at}`)}]`,
    ],
    [
      'pairs run out',
      `let ${many(3600, (at) => `v${at}=${at}`)};result=[${many(3600, (at) => `v${at}`)}]`,
    ],
    ['globals have variables', 'let a;result=[a===void 0,Math.max(1,2),void(a=1),a]'],
  ])(
    'mean the same where %s',
    (_, source) => {
      const code = `(function(){"use strict";${source}})()`;
      const renamed = chooseNames(nameGlobals(code));
      expect(resultOf(`let document,window,location;${renamed}`)).toEqual(resultOf(code));
    },
    30_000,
  );

  test('leave a module’s imports and exports as they are', async () => {
    const code = chooseNames(
      'import{sep,join as glue}from"node:path";var own=glue(`a`,`b`)+sep;export{own,own as other}',
      'module',
    );
    const module = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    expect([code.includes('glue'), { ...module }]).toEqual([false, { own: 'a/b/', other: 'a/b/' }]);
  });

  test('make like code alike', () => {
    const code = chooseNames('[(a,b)=>b.closest(a).id,c=>c.closest(`tr`).id]');
    const [first, second] = code.match(/\w\.closest/g);
    expect(second).toBe(first);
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

  test('take no letter that a member has', () => {
    const code = shortened(`
      class A { private count = 1; constructor(public e: number) {} t() { return this.count + this.e; } }`);
    expect(
      new Function(`${ts.transpile(code, { target: 'es2022' })}; return new A(10).t()`)(),
    ).toBe(11);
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
  const problems = [
    'ctrlk.runtime.min.js',
    'ctrlk.runtime.complete.min.js',
    'extension/content.js',
    ...split,
  ].flatMap((file) =>
    new Linter()
      .verify(readFileSync(join(ROOT, 'dist', file), 'utf8'), config)
      .map(({ message }) => `${file}: ${message}`),
  );
  expect(problems).toEqual([]);
}, 60_000);

test('one file imports at once what the source imports later, and leaves a type and a method alone', () => {
  const source =
    "let a: typeof import('./a.js'); keymap.import(file); open(() => import('./b.js'));";
  expect(withStaticImports(source, 'source.ts')).toBe(
    "import * as part0 from './b.js';let a: typeof import('./a.js'); keymap.import(file); open(() => part0);",
  );
});
