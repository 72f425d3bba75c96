import { exec } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../support/fetch-package.js';

const PEERS = [
  'react',
  'react-dom',
  '@types/react',
  'vue',
  '@angular/core',
  '@angular/common',
  '@angular/compiler',
  '@angular/platform-browser',
  'rxjs',
  'i18next',
  '@types/node',
];
const versionOf = (name) =>
  JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8')).version;

/** Resolves to what it printed, which a failure shows too. */
export function shell(command, cwd) {
  // The variables of the npm script that runs these tests would point npm back at the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name),
    ),
  );
  return new Promise((resolve, reject) => {
    exec(command, { cwd, env, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${command}\n${stdout}${stderr}`)) : resolve(stdout),
    );
  });
}

/** An empty app outside the checkout. */
export function makeConsumer() {
  const folder = mkdtempSync(join(tmpdir(), 'ctrlk-consumer-'));
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  write('package.json', '{ "private": true, "type": "module" }');
  return {
    folder,
    write,
    install: (specs, flags) =>
      shell(
        `npm install --no-audit --no-fund --prefer-offline ${flags} ${[...specs, ...PEERS.map((name) => `${name}@${versionOf(name)}`)].join(' ')}`,
        folder,
      ),
    typeCheck(include, more) {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        module: 'nodenext',
        target: 'es2022',
        jsx: 'react-jsx',
        experimentalDecorators: true,
        types: [],
        ...more,
      };
      write('tsconfig.json', JSON.stringify({ compilerOptions, include }));
      return shell(`node "${join(ROOT, 'node_modules/typescript/bin/tsc')}"`, folder);
    },
  };
}
