import { fileURLToPath } from 'node:url';
import { bundledKb, dropInKb, PALETTE_ALONE, splitKb } from '../support/sizes.js';
import { print } from './stats.js';

const PEERS = ['kbar', 'cmdk', 'ninja-keys', '@tanstack/hotkeys'];
const HERE = fileURLToPath(new URL('.', import.meta.url));

export function benchSize() {
  const sizes = [
    ['ctrlk, the drop-in script', dropInKb()],
    ['ctrlk, the complete file', dropInKb('ctrlk.runtime.complete.min.js')],
    ['ctrlk, palette and shortcuts', bundledKb(PALETTE_ALONE)],
    ['ctrlk, the split build before any key', splitKb('ctrlk')],
    ['ctrlk, the split build with the palette open', splitKb('ctrlk', 'noting', 'finding')],
    ...PEERS.map((peer) => [peer, bundledKb(`export * from '${peer}';`, HERE)]),
  ];
  print('Size', Object.fromEntries(sizes.map(([name, size]) => [name, { 'gzipped kB': size }])));
}
