export { createFacilitator, type Facilitator, type FacilitatorConfig } from './facilitator.js'
export { createFacilitatorApp } from './http/app.js'
export type { FacilitatorAppOptions } from './http/guards.js'
