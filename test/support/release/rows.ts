/** Every row of ours in a database, by its table's name. */
export async function rowsOf({ executeSql }) {
  const listing = "select tablename from pg_tables where schemaname = 'recourse'"
  const tables = {}
  for (const { tablename } of (await executeSql(listing)).rows) {
    const { rows } = await executeSql(
      `select to_jsonb(stored) as fields from recourse.${tablename} stored`,
    )
    tables[tablename] = rows.map(({ fields }) => fields)
  }
  return tables
}

/** The queue moves a job to its archive once it is too old to try. */
export async function webhooksOf({ executeSql }) {
  const from = (table) => `select id, data from recourse_jobs.${table} where name like 'webhook%'`
  return (await executeSql(`${from('job')} union ${from('archive')} order by id`)).rows
}
