export { createFacilitatorApp } from './app.js'
export { createFacilitator, type Facilitator, type FacilitatorConfig } from './facilitator.js'
