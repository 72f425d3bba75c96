import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { ROOT } from '../support/fetch-package.js';

const [, named] = /Node (\d+\.\d+) or later/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));

/**
 * The packages in a folder's lock file that do not support the README's Node: of all of them, or of
 * the one at `start` and all that it brings.
 */
export function needingNewerNode(folder, start) {
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  const resolve = (name, from) => {
    const path = `${from && `${from}/`}node_modules/${name}`;
    if (path in packages) return path;
    return from && resolve(name, from.slice(0, Math.max(0, from.lastIndexOf('/node_modules/'))));
  };
  const paths = new Set(start ? [start] : Object.keys(packages));
  for (const path of paths) {
    const { dependencies, optionalDependencies } = packages[path];
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies }))
      // An optional package may be missing.
      paths.add(resolve(name, path) || path);
  }
  return [...paths].filter(
    (path) => !semver.satisfies(`${named}.0`, packages[path].engines?.node ?? '*'),
  );
}
