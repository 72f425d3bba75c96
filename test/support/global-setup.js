import { ensureChromium } from './chromium.js';
import { fetchPackage } from './fetch-package.js';
import { REAL_PACKAGES } from './real-pages.js';

export default function setup() {
  ensureChromium();
  Object.values(REAL_PACKAGES).forEach(fetchPackage);
}
