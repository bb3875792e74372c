export { createRoleClient, type RoleClient, type RoleGrants } from '../roles/client.js'
export type { RoleClientConfig } from '../roles/config.js'
