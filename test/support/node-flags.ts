/** Optimizing PGlite's wasm takes seconds of CPU, which a process as short-lived as a test's never earns back. */
export const QUICK_WASM = '--liftoff-only'
