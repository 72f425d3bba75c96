import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Unpacks `name@version` into the ignored cache, without installing it. Returns its folder. */
export function fetchPackage(spec) {
  const folder = join(ROOT, '.cache', spec);
  if (existsSync(folder)) return folder;
  const scratch = `${folder}.part`;
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  execSync(`npm pack ${spec} --silent --pack-destination .`, { cwd: scratch });
  execSync(`tar xzf ${readdirSync(scratch)[0]}`, { cwd: scratch });
  renameSync(join(scratch, 'package'), folder);
  rmSync(scratch, { recursive: true });
  return folder;
}
