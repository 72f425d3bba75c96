import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Names the libraries of a package that are inside its script, with their licences. `absent` are those that it leaves out. */
export function licenceBanner(root, name, absent = []) {
  const manifest = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  const bundled = Object.keys(manifest(`packages/${name}`).dependencies)
    .filter((each) => !absent.includes(each))
    .map((name) => manifest(`node_modules/${name}`))
    .map(({ name, version, license }) => `${name} ${version} (${license})`);
  return `/*! CtrlK ${manifest('.').version} (MIT). Includes ${bundled.join(', ')}. */`;
}
