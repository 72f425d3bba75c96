import { agGridContract } from './ag-grid-contract.js';

agGridContract('ag-grid-community');
