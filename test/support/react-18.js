import { fetchPackage } from './fetch-package.js';

/** Bundler aliases for React 18, which cannot be installed beside 19. */
export function react18() {
  return {
    react: fetchPackage('react@18.3.1'),
    'react-dom': fetchPackage('react-dom@18.3.1'),
    scheduler: fetchPackage('scheduler@0.23.2'),
  };
}
