import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Names the libraries of a package that are inside its script, with their licences. */
export function licenceBanner(root, name) {
  const manifest = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  const bundled = Object.keys(manifest(`packages/${name}`).dependencies)
    .map((name) => manifest(`node_modules/${name}`))
    .map(({ name, version, license }) => `${name} ${version} (${license})`);
  return `/*! CtrlK ${manifest('.').version} (MIT). Includes ${bundled.join(', ')}. */`;
}
