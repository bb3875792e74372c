import type { Client } from '@modelcontextprotocol/sdk/client/index.js';
import type { RequestOptions } from '@modelcontextprotocol/sdk/shared/protocol.js';
import { type Answer } from './answer.js';
/** A call under way, as a paying fetch takes it. */
export type Errand = {
    init: RequestInit;
    /** The answer that one of its responses stands for. */
    answerTo(response: Response): Answer;
    end(): void;
};
export type ToolParams = {
    name: string;
    arguments?: Record<string, unknown> | undefined;
    _meta?: Record<string, unknown> | undefined;
};
/** Carries a paying fetch's requests over an MCP client. Each is complete in itself, since a tab is closed long after its call. */
export declare class Bridge {
    #private;
    private readonly client;
    constructor(client: Client);
    begin(params: ToolParams, onprogress: RequestOptions['onprogress']): Errand;
    send(request: Request): Promise<Response>;
}
