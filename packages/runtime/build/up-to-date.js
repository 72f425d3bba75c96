// Each test command builds first, so a build that would change nothing is skipped.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './workspace.js';

const STAMP = join(ROOT, '.cache/build-stamp');
/** What the build reads and what it writes, so that a change to either is built anew. */
const PATHS = ['packages', 'dist', 'LICENSE', 'package.json', 'package-lock.json', 'tsconfig.json'];

function filesIn(folder, isWanted) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => isWanted(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path, (name) => name !== 'node_modules') : path;
    });
}

function digest() {
  const settings = [process.version, process.env.CTRLK_HOSTS, process.argv.slice(2)];
  const hash = createHash('sha256').update(JSON.stringify(settings));
  for (const file of filesIn(ROOT, (name) => PATHS.includes(name)).sort())
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

export const isUpToDate = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest();

export function noteBuilt() {
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, digest());
}
