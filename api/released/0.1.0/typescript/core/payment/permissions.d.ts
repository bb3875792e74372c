import { type PaymentSnapshot } from './snapshot.js';
export type Role = 'payer' | 'merchant' | 'arbiter' | 'anyone';
/** A role client's method. */
export type PaymentAction = `payment.${'release' | 'refundInEscrow' | 'refund' | 'refundUnapproved' | 'retryPayout' | 'expire'}` | `freeze.${'freeze' | 'unfreeze'}` | `refund.${'request' | 'cancel' | 'deny' | 'refuse' | 'resolve'}` | `tab.${'close' | 'settle' | 'returnDeposit'}` | 'evidence.submit';
/** Each role's list includes what anyone may do. */
export type AllowedActions = Record<Role, PaymentAction[]>;
/** What the contracts allow at time `now`. The token, an allowance or a condition can still refuse. */
export declare function allowedActions(snapshot: PaymentSnapshot, now: number): AllowedActions;
