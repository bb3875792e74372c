export { type ArbiterClient, type ArbiterClientConfig, createArbiterClient } from './client.js';
