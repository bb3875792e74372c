export type { DevAccount } from './accounts.js'
export type { Funds } from './controls.js'
export { type Devnet, type DevnetOptions, startDevnet } from './devnet.js'
export { baseProfile, type DevnetProfile } from './profile/profile.js'
