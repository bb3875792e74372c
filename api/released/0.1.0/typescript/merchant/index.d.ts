export { createMerchantClient, type MerchantClient, type MerchantClientConfig } from './client.js';
export { type Forwarder, type ForwardOptions, forwardToArbiter, SubmissionRefusedError, } from './forward/forwarder.js';
