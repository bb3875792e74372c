import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Expectation } from '../refund/expect.js';
import type { Errand } from './bridge.js';
/**
 * A Standard Schema for `structuredContent`, or without that for the first text, as JSON if it is that. Or a function
 * that returns `false` or throws for a result that will not do.
 */
export type ToolExpectation = StandardSchemaV1 | ((result: CallToolResult) => boolean | undefined | Promise<boolean | undefined>);
export declare function toExpectation(expect: ToolExpectation, { answerTo }: Errand): Expectation;
