// Zod tries `new Function` as it builds a schema, which the page's security policy forbids and reports.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } })
