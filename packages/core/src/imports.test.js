import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

function findCircles(imports) {
  const [circles, done] = [[], new Set()];
  const visit = (module, path) => {
    if (path.includes(module)) circles.push(path.slice(path.indexOf(module)).join(' > '));
    else if (!done.has(module))
      for (const next of imports.get(module) ?? []) visit(next, [...path, module]);
    done.add(module);
  };
  for (const module of imports.keys()) visit(module, []);
  return circles;
}

const PACKAGES = join(import.meta.dirname, '../..');

test.each(readdirSync(PACKAGES))(
  'no module of %s imports itself by way of others, not even for a type',
  (name) => {
    const source = join(PACKAGES, name, 'src');
    const files = readdirSync(source, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
    const importsOf = (file) =>
      Array.from(
        readFileSync(join(source, file), 'utf8').matchAll(/from '(\.[^']+)\.js'/g),
        ([, path]) => join(dirname(file), path),
      );
    expect(
      findCircles(new Map(files.map((file) => [file.replace(/\.tsx?$/, ''), importsOf(file)]))),
    ).toEqual([]);
    expect(findCircles(new Map(Object.entries({ a: ['b'], b: ['a'] })))).toEqual(['a > b']);
  },
);
