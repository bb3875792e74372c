/** Reads a body into memory, or returns nothing once it has proved longer than `maxBytes`. */
export declare function readBody(body: ReadableStream<Uint8Array> | null, maxBytes: number): Promise<Uint8Array<ArrayBuffer> | undefined>;
/** Nothing for a body that is too long, broken off or not JSON. */
export declare function readJson({ body }: Response, maxBytes: number): Promise<unknown>;
