export { type Facilitator, type FacilitatorConfig, startFacilitator } from './facilitator.js'
export { createFacilitatorApp, type FacilitatorAppOptions } from './http/app.js'
export { DEFAULT_WALLET_FACTORIES } from './wallets.js'
