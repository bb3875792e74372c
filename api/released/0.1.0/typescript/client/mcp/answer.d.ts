import type { Client } from '@modelcontextprotocol/sdk/client/index.js';
import type { RequestOptions } from '@modelcontextprotocol/sdk/shared/protocol.js';
import { type CallToolRequest, type CallToolResult } from '@modelcontextprotocol/sdk/types.js';
/** What a server said to one `tools/call`. */
export type Answer = {
    result: CallToolResult;
    /** What it wants to be paid. */
    challenge?: object | undefined;
    /** What the SDK threw: a JSON-RPC error, or that the result does not fit the tool's `outputSchema`. */
    fault?: unknown;
};
/** Sends a call once. It throws only if the server did not answer. */
export declare function askTool(client: Client, params: CallToolRequest['params'], options: RequestOptions): Promise<Answer>;
export declare function failureOf(fault: unknown): CallToolResult;
export declare function textOf({ content: [first] }: CallToolResult): string;
/** A result's data: its `structuredContent`, or else its text as JSON, or else that text. */
export declare function dataOf(result: CallToolResult): unknown;
