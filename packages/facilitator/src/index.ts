export { type Facilitator, type FacilitatorConfig, startFacilitator } from './facilitator.js'
export { createFacilitatorApp, type FacilitatorAppOptions } from './http/app.js'
