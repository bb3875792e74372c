export { column, daysAgo, inSeconds, recourse } from '../database/columns.js'
export type { Database, Db } from '../database/database.js'
export type { TableSet } from '../database/migrate.js'
export { deleteInSteps, inSteps, nextStep, ROWS_PER_STEP } from '../database/prune.js'
