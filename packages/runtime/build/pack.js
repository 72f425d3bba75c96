// Packs what is built, into the folder given or `dist/tarballs`.
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { zipSync } from 'fflate';
import { ROOT } from './workspace.js';

const folder = resolve(process.argv[2] ?? join(ROOT, 'dist/tarballs'));
mkdirSync(folder, { recursive: true });
execSync('npm pack --workspaces --include-workspace-root --ignore-scripts --loglevel warn', {
  cwd: ROOT,
  stdio: 'inherit',
  env: { ...process.env, npm_config_pack_destination: folder },
});
const extension = join(ROOT, 'dist/extension');
const files = readdirSync(extension, { recursive: true })
  .filter((name) => statSync(join(extension, name)).isFile())
  .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(extension, name))]);
writeFileSync(join(folder, 'ctrlk-extension.zip'), zipSync(Object.fromEntries(files)));
console.log(`The tarballs and the extension are in ${folder}`);
