import { openRuntime } from '@recourse/runtime'
import pg from 'pg'
import { afterAll, onTestFinished } from 'vitest'
import { startPostgres } from './postgres.js'

/** One PostgreSQL serves a whole file. The function that this returns makes an empty database in it, and resolves to its URL. */
export function usePostgres() {
  let started
  let stop
  let count = 0
  afterAll(() => stop?.())

  return async ({ skip }) => {
    const keep = (given) => {
      stop = given
    }
    started ??= await startPostgres({ skip, onTestFinished: keep })
    const name = `test_${++count}`
    const admin = new pg.Client(started)
    await admin.connect()
    await admin.query(`create database ${name}`).finally(() => admin.end())
    return new URL(name, started).href
  }
}

/** A runtime on PostgreSQL until the test ends. `logs` has its warnings and errors, and `query` resolves to rows. */
export async function openDatabase(databaseUrl, options = {}) {
  const logs = []
  const log = (_fields, message) => logs.push(message)
  const logger = { info() {}, warn: log, error: log }
  const runtime = await openRuntime({ databaseUrl, logger, ...options })
  onTestFinished(runtime.close)
  const query = async (text, values?) => (await runtime.executeSql(text, values)).rows
  return { runtime, logs, query }
}
