export { openLedger } from './ledger/file.js';
export { readPolicyFile } from './policy/file.js';
