/** The tables of every service, as each registers them when it starts. */
export const tableSets = Object.values(
  import.meta.glob('../../packages/*/src/**/tables.ts', { eager: true }),
).flatMap(Object.values)
