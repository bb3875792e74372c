export { createMerchantClient, type MerchantClient, type MerchantClientConfig } from './client.js'
