export { ORACLE_MODES } from '../service/config.js'
