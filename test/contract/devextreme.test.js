// Runs only through `npm run test:devextreme`: the grid is commercial, and needs its maker's licence.
import { fetchPackage } from '../support/fetch-package.js';
import { adapterContract } from './adapter-contract.js';
import { devExtremePage } from './grid-pages.js';

const version = process.env.DEVEXTREME_VERSION ?? '26.1.5';

adapterContract(devExtremePage, { mounts: { '/dx/': fetchPackage(`devextreme-dist@${version}`) } });
