export { allOf, anyOf, hasContentType, hasSize, hasStatus, matchesHash, matchesJsonSchema, } from './evaluators/checks.js';
export { type DeliveryModelOptions, type ModelOptions, modelDeliveryEvaluator, modelDisputeEvaluator, } from './evaluators/model.js';
export type { Delivery, DeliveryEvaluator, DeliveryVerdict, Dispute, DisputeEvaluator, EvaluatorOptions, Proposal, } from './evaluators/types.js';
export { type ArbiterAppOptions, createArbiterApp } from './http/app.js';
export { type Arbiter, startArbiter } from './service/arbiter.js';
export type { ArbiterConfig } from './service/config.js';
