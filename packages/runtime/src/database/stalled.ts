// A client can vanish halfway through sending a statement. PostgreSQL then applies neither its statement timeout nor
// its idle one, and the transaction keeps its locks. So each transaction names its limit, and whoever waits ends it.

/** Labels the current transaction, in `pg_stat_activity`, with the time that each of its statements may take. */
export function labelTransaction(statementMs: number): string {
  return `set local application_name = 'recourse, ${statementMs} ms'`
}

/** Ends this role's labelled transactions that have been reading one statement for longer than it may take. */
export const END_STALLED_TRANSACTIONS = `
  select pg_terminate_backend(pid) from pg_stat_activity
  where datname = current_database() and usename = session_user and state = 'active' and wait_event = 'ClientRead'
    and query_start < now() - substring(application_name from '^recourse, ([0-9]+ ms)$')::interval`
