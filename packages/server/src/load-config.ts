import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import {
  ConfigError,
  resolveConfig,
  SETTING_NAMES,
  type Layer,
  type ServerConfig,
} from './config.js';

const DEFAULT_FILE = 'ctrlk.config.ts';

export const flagOf = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const variableOf = (name: string): string =>
  `CTRLK_${flagOf(name).replaceAll('-', '_').toUpperCase()}`;

/** Later wins: defaults, the file, the environment, flags. */
export async function loadConfig(
  flags: Record<string, unknown>,
  env: Record<string, string | undefined>,
): Promise<ServerConfig> {
  const pick = (read: (name: string) => unknown): Layer['values'] =>
    Object.fromEntries(SETTING_NAMES.map((name) => [name, read(name)]));
  const file = (flags.config as string | undefined) ?? DEFAULT_FILE;
  return resolveConfig([
    {
      values: flags.config || existsSync(file) ? await readFile(file) : {},
      sourceOf: (name) => `"${name}" in ${file}`,
    },
    {
      values: pick((name) => env[variableOf(name)] || undefined),
      sourceOf: (name) => `The environment variable ${variableOf(name)}`,
      isText: true,
    },
    {
      values: pick((name) => flags[flagOf(name)]),
      sourceOf: (name) => `The flag --${flagOf(name)}`,
      isText: true,
    },
  ]);
}

async function readFile(file: string): Promise<Layer['values']> {
  // The file may be in a folder where this package is not installed.
  const alias = { '@ctrlk/server': fileURLToPath(new URL('./config.js', import.meta.url)) };
  const values: unknown = await createJiti(import.meta.url, { alias, fsCache: false })
    .import(resolve(file), { default: true })
    .catch((error: Error) =>
      Promise.reject(new ConfigError(`${file} could not be loaded: ${error.message}`)),
    );
  if (typeof values !== 'object' || !values)
    throw new ConfigError(`${file} must export default defineConfig({ … }).`);
  return { ...values };
}
