import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './workspace.js';

const SOURCE = join(ROOT, 'packages/runtime/src/extension');
const ICONS = Object.fromEntries([16, 32, 48, 128].map((size) => [size, `icon-${size}.png`]));
const HOST_PATTERN =
  /^(?:(\*|https?):\/\/)?((?:\*|(?:\*\.)?[\w.-]+|\[[\da-f:]+\])(?::(?:\d+|\*))?)(?:\/.*)?$/i;

/** The extension's scripts, each with its entry, apart from the one that runs among the page's own. */
export const PARTS = {
  background: 'background.ts',
  bridge: 'bridge.ts',
  popup: 'pages/popup.tsx',
  options: 'pages/options.tsx',
};

const POLICY = {
  type: 'object',
  properties: {
    sites: { title: 'Sites on which CtrlK is on', type: 'array', items: { type: 'string' } },
    profiles: {
      title: 'Profiles, each as JSON text for one site',
      type: 'array',
      items: {
        type: 'object',
        properties: { site: { type: 'string' }, profile: { type: 'string' } },
      },
    },
  },
};

/** Copies the pages and icons, and writes each language in the form that browsers read. */
export function writeAssets(folder) {
  cpSync(join(SOURCE, 'assets'), folder, { recursive: true });
  for (const file of readdirSync(join(SOURCE, 'locales'))) {
    const texts = Object.entries(JSON.parse(readFileSync(join(SOURCE, 'locales', file), 'utf8')));
    const messages = Object.fromEntries(texts.map(([key, message]) => [key, { message }]));
    const language = join(folder, '_locales', basename(file, '.json'));
    mkdirSync(language, { recursive: true });
    writeFileSync(join(language, 'messages.json'), JSON.stringify(messages, null, 2));
  }
}

/** A browser passes over a malformed pattern in silence, so it is completed or refused here. */
function permissionFor(host) {
  if (host === '<all_urls>') return host;
  const [, scheme = '*', name] = HOST_PATTERN.exec(host) ?? [];
  if (name) return `${scheme}://${name}/*`.toLowerCase();
  throw new Error(
    `CTRLK_HOSTS: "${host}" is no site. Write it as https://erp.example.com:8443 or https://*.example.com, in ASCII.`,
  );
}

/** `hosts` are the sites that the extension is allowed from the start, for an administrator's own package. */
export function writeManifest(folder, hosts = []) {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const manifest = {
    manifest_version: 3,
    name: 'CtrlK',
    version,
    description: '__MSG_description__',
    default_locale: 'en',
    icons: ICONS,
    action: {
      default_title: '__MSG_buttonOff__',
      default_icon: ICONS,
      default_popup: 'popup.html',
    },
    options_ui: { page: 'options.html', open_in_tab: true },
    commands: {
      'open-palette': {
        description: '__MSG_openPalette__',
        // On a Mac, Option and Shift with a letter type a character.
        suggested_key: { default: 'Alt+Shift+K', mac: 'MacCtrl+Shift+K' },
      },
    },
    // Chromium reads the first, and Firefox the second.
    background: { service_worker: 'background.js', scripts: ['background.js'] },
    permissions: ['activeTab', 'scripting', 'storage'],
    optional_host_permissions: ['http://*/*', 'https://*/*'],
    ...(hosts.length > 0 && { host_permissions: hosts.map(permissionFor) }),
    storage: { managed_schema: 'policy.json' },
    minimum_chrome_version: '121',
    browser_specific_settings: {
      gecko: {
        id: 'ctrlk@extension.invalid',
        strict_min_version: '128.0',
        data_collection_permissions: { required: ['none'] },
      },
    },
  };
  for (const [name, content] of Object.entries({ manifest, policy: POLICY }))
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(content, null, 2));
}
