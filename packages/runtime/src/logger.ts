import { pino } from 'pino'

type LogMethod = (fields: Record<string, unknown>, message: string) => void

/** The part of pino's interface that Recourse uses. It is never given a key, a signature or an error object. */
export type Logger = { info: LogMethod; warn: LogMethod; error: LogMethod }

/** JSON lines on standard error. */
export function createLogger(level = 'warn'): Logger {
  return pino({ level }, pino.destination({ fd: 2, sync: true }))
}
