import type { LookupFunction } from 'node:net';
import { RecourseError } from '@recourse/core';
/** All private hosts, none, or those with the listed names or addresses, as a URL spells them. */
export type AllowPrivateHosts = boolean | readonly string[];
/** The host is on a private, loopback or other non-public address. Nothing was sent to it. */
export declare class PrivateHostError extends RecourseError {
    name: string;
}
export type GuardedHost = {
    host: string;
    lookup: LookupFunction;
};
/**
 * Resolves a host once, and refuses it unless all its addresses are public. The result is a set of
 * options for `net.connect` or `http.request` that can reach only the addresses checked, whatever
 * the name resolves to later.
 */
export declare function guardHost(hostname: string, allowPrivateHosts?: AllowPrivateHosts): Promise<GuardedHost>;
