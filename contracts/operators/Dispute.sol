// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @dev `None` is only ever returned by views. In storage, "no request" is `requested == 0`.
enum RequestStatus {
    Pending,
    Approved,
    Denied,
    Refused,
    Cancelled,
    None
}

enum FreezeStatus {
    Unused,
    Frozen,
    Lifted
}

/// @notice Whether it is fixed who gets what. A payment that has an outcome and still holds money is waiting for the
/// token to let a payout through.
enum Outcome {
    Undecided,
    Agreed,
    Ruled
}

/// @notice All that an operator stores about a payment: one slot, and untouched unless someone objects.
/// @dev A request with a nonce above zero has a slot of its own, in which `payerShare` and `freeze` are not used.
/// @param payerShare The larger of the merchant's concession and any award. It never exceeds what is held while
/// anything is.
/// @param requested What the payer asks for, less what the merchant has since refunded on it from their allowance.
/// @param revision Rises with a freeze and with each change to the request. Signed answers name it. While money is
/// held, nothing that one party can repeat in the arbiter's time raises it, or they could void every signed ruling.
struct Dispute {
    uint96 payerShare;
    uint96 requested;
    uint16 revision;
    RequestStatus status;
    FreezeStatus freeze;
    Outcome outcome;
    uint8 payerEvidence;
    uint8 merchantEvidence;
    uint8 arbiterEvidence;
}

/// @notice True while a request waits for an answer. One that the arbiter refused still waits, for the parties.
function isOpen(Dispute storage dispute) view returns (bool) {
    return
        dispute.requested != 0 && (dispute.status == RequestStatus.Pending || dispute.status == RequestStatus.Refused);
}

using {isOpen} for Dispute global;
