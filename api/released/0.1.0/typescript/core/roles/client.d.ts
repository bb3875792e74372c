import { type RoleClientConfig } from './config.js';
import type { RoleMethods } from './methods.js';
type Group = keyof RoleMethods;
/** The names of the methods that a role has beyond those that every role has. */
export type RoleGrants = {
    readonly [group in Group]?: readonly (keyof RoleMethods[group])[];
};
declare const everyRole: {
    readonly payment: readonly ["authorize", "release", "releaseMany", "refundUnapproved", "retryPayout", "expire", "getAmounts", "getState"];
    readonly escrow: readonly ["getAuthorizationTime", "getReleaseTime", "isDuringEscrowPeriod"];
    readonly refund: readonly ["resolve", "has", "get", "getStatus", "getByKey"];
    readonly evidence: readonly ["submit", "count", "getBatch"];
    readonly freeze: readonly ["isFrozen"];
    readonly tab: readonly ["returnDeposit"];
    readonly operator: readonly ["getTerms", "getAccruedFees", "getAccumulatedProtocolFees", "distributeFees"];
    readonly query: readonly ["getPayment", "getPayerPayments", "getReceiverPayments"];
    readonly watch: readonly ["payments", "requests", "events"];
};
type Granted<grants extends RoleGrants, group extends Group> = grants extends Record<group, readonly (infer name)[]> ? name : never;
export type RoleClient<grants extends RoleGrants> = {
    [group in Group]: Pick<RoleMethods[group], (Granted<typeof everyRole, group> | Granted<grants, group>) & keyof RoleMethods[group]>;
};
/** One list of names decides both a role's type and what its object holds, so the two cannot drift apart. */
export declare function createRoleClient<const grants extends RoleGrants>(config: RoleClientConfig, grants: grants): RoleClient<grants>;
export {};
