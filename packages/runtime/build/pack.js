// Packs what is built, into the folder given or `dist/tarballs`.
import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './workspace.js';

const folder = resolve(process.argv[2] ?? join(ROOT, 'dist/tarballs'));
mkdirSync(folder, { recursive: true });
execSync('npm pack --workspaces --include-workspace-root --ignore-scripts --loglevel warn', {
  cwd: ROOT,
  stdio: 'inherit',
  env: { ...process.env, npm_config_pack_destination: folder },
});
console.log(`The tarballs are in ${folder}`);
