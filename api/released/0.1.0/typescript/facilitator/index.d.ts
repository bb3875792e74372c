export { type Facilitator, type FacilitatorConfig, startFacilitator } from './facilitator.js';
export { createFacilitatorApp } from './http/app.js';
export type { FacilitatorAppOptions } from './http/guards.js';
