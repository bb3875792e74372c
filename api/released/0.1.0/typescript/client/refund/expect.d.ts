import { type DeliveryReceipt } from '@recourse/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Grievance } from './grievance.js';
/** A Standard Schema for the JSON body, or a function that returns `false` or throws for a response that will not do. */
export type Expectation = StandardSchemaV1 | ((response: Response) => boolean | undefined | Promise<boolean | undefined>);
type Inspection = {
    response: Response;
    grievance?: Grievance | undefined;
};
/** Or a slip of the caller's would dispute a good response. */
export declare function checkExpectation(expect: StandardSchemaV1 | ((subject: never) => unknown)): void;
/** Holds a paid response to the caller's check. The response that it returns can still be read. */
export declare function inspect({ timeoutSeconds }: {
    timeoutSeconds: number;
}, { expect, signal }: {
    expect: Expectation | undefined;
    signal: AbortSignal | null | undefined;
}, { response, receipt }: {
    response: Response;
    receipt: DeliveryReceipt | undefined;
}): Promise<Inspection>;
export declare function withBody(response: Response, body: Uint8Array<ArrayBuffer>): Response;
export declare function describeIssues(issues: readonly StandardSchemaV1.Issue[]): string;
export {};
