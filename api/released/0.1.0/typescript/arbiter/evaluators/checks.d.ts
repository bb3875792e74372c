import type { Hash } from 'viem';
import type { Delivery, DeliveryEvaluator } from './types.js';
/** Stops at the first that fails, so put the cheap ones first. */
export declare function allOf(...evaluators: [DeliveryEvaluator, ...DeliveryEvaluator[]]): DeliveryEvaluator;
/** Stops at the first that passes. */
export declare function anyOf(...evaluators: [DeliveryEvaluator, ...DeliveryEvaluator[]]): DeliveryEvaluator;
/** With no argument, any status from 200 to 299. */
export declare function hasStatus(...allowed: number[]): DeliveryEvaluator;
export declare function hasSize({ min, max, }: {
    min?: number;
    max?: number;
}): DeliveryEvaluator;
/** Media types, such as `application/json` or `image/*`. */
export declare function hasContentType(...allowed: [string, ...string[]]): DeliveryEvaluator;
/** The body is JSON that fits a schema of draft 2020-12. `true` admits any JSON. */
export declare function matchesJsonSchema(schema: object | boolean): DeliveryEvaluator;
/** The body's SHA-256 is this one, or the one that a function finds for the delivery. */
export declare function matchesHash(expected: Hash | ((delivery: Delivery) => Hash | Promise<Hash>)): DeliveryEvaluator;
