import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../support/fetch-package.js';

test('the built package imports, starts and searches in plain Node', () => {
  const program = `
    import ctrlk from 'ctrlk';
    import { createCtrlK } from '@ctrlk/core';
    ctrlk.commands.register({ id: 'a', title: 'Export orders', shortcut: 'Ctrl+E', execute: () => 7 });
    ctrlk.init();
    console.log(ctrlk.commands.execute(ctrlk.commands.search('eo')[0].id), ctrlk.doctor().ok, createCtrlK().commands.has('a'));
    ctrlk.destroy();`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(output.trim()).toBe('7 true false');
});
