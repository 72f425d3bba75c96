import { adapterContract } from './adapter-contract.js';
import { tablePage } from './grid-pages.js';

adapterContract(tablePage, { isFull: false });
