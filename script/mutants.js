/**
 * One guard, and the text that takes its place.
 * @typedef {object} Mutant
 * @property {string} name What becomes possible without the guard.
 * @property {string} file Relative to contracts.
 * @property {string} guard Must occur exactly once in the file.
 * @property {string} [replacement] Nothing, unless the guard is part of an expression.
 * @property {string} [invariant] One that must fail, with no help from the unit tests.
 */

/** @type {Mutant[]} */
export const mutants = [
  {
    name: 'a stranger burns a payment for one unit',
    file: 'operators/PaymentOperator.sol',
    guard: 'require(amount == info.maxAmount, NotFullAmount(amount, info.maxAmount));',
    invariant: 'tokensAreConserved',
  },
  {
    name: 'a payment expires before the merchant can collect',
    file: 'operators/PaymentOperator.sol',
    guard: '_requireCaptureWindow(info, terms);',
    invariant: 'payerCannotRunOutTheCaptureWindow',
  },
  {
    name: 'the payer expires a payment early',
    file: 'operators/PaymentOperator.sol',
    guard:
      'require(block.timestamp >= info.authorizationExpiry, NotExpired(payment.id, info.authorizationExpiry));',
    invariant: 'payerCannotRunOutTheCaptureWindow',
  },
  {
    name: 'the merchant takes back a concession',
    file: 'operators/PaymentOperator.sol',
    guard: 'require(total >= dispute.payerShare, ConcessionLowered(total, dispute.payerShare));',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'charge skips the escrow period',
    file: 'operators/MarketplaceOperator.sol',
    guard:
      'require(terms.escrowPeriodSeconds == 0, ChargeWouldSkipEscrow(terms.escrowPeriodSeconds));',
    invariant: 'merchantGetsNothingEarlyWithoutConsent',
  },
  {
    name: 'the merchant releases during the period',
    file: 'operators/MarketplaceRules.sol',
    guard: '_requirePeriodOver(payment);',
    invariant: 'merchantGetsNothingEarlyWithoutConsent',
  },
  {
    name: 'the merchant releases disputed money',
    file: 'operators/MarketplaceRules.sol',
    guard: 'require(!_disputes[payment.id].isOpen(), RequestOpen(payment.id));',
    invariant: 'merchantGetsNothingEarlyWithoutConsent',
  },
  {
    name: 'the arbiter awards more than was asked for',
    file: 'operators/MarketplaceRules.sol',
    guard: '_bounded(amount, _disputes[payment.id].requested)',
    replacement: 'amount',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'the merchant approves their own delivery',
    file: 'operators/DeliveryOperator.sol',
    guard:
      'require(actor == info.payer || actor == payment.terms.arbiter, NotPayerOrArbiter(actor));',
    invariant: 'merchantGetsNothingEarlyWithoutConsent',
  },
  {
    name: 'the payer refunds a delivery before it is judged',
    file: 'operators/DeliveryOperator.sol',
    guard: '_requirePeriodOver(payment);',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'the payer asks for a refund after the period',
    file: 'operators/modules/RefundRequest.sol',
    guard: '_requireInPeriod(payment);',
    invariant: 'payerCannotRunOutTheCaptureWindow',
  },
  {
    name: 'the payer wins by silence before the deadline',
    file: 'operators/modules/Rulings.sol',
    guard: 'require(block.timestamp >= deadline, RulingDeadlineNotReached(payment.id, deadline));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'the merchant denies a request',
    file: 'operators/modules/Rulings.sol',
    guard: 'require(actor == payment.terms.arbiter, NotArbiter(actor));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'a blocked payout is forgotten',
    file: 'operators/modules/Payouts.sol',
    guard: 'if (dispute.outcome == Outcome.Undecided) dispute.outcome = Outcome.Agreed;',
    invariant: 'strangerCanEndEveryPayment',
  },
  {
    name: 'an award undercuts a concession',
    file: 'operators/modules/Payouts.sol',
    guard: 'if (award > dispute.payerShare) ',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'the arbiter takes the fee from the allowance too',
    file: 'operators/modules/RefundAfterRelease.sol',
    guard: 'Math.min(request.requested, _keptByMerchant(info, payment))',
    replacement: 'request.requested',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'anyone signs for anyone',
    file: 'operators/modules/SignedActions.sol',
    guard: 'require(_isSignedBy(signer, digest, consent.signature), InvalidSignature(signer));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'a signature is replayed',
    file: 'operators/modules/SignedActions.sol',
    guard: 'require(!_used[digest], SignatureUsed(digest));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'a signed answer lands on a changed dispute',
    file: 'operators/modules/SignedActions.sol',
    guard: 'require(signed == revision, DisputeChanged(signed, revision));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'a payment names another fee',
    file: 'operators/modules/Fees.sol',
    guard: 'require(min == bps && max == bps, WrongFeeBounds(min, max, bps));',
  },
  {
    name: 'a starved batch item is skipped',
    file: 'operators/modules/Batches.sol',
    guard: 'GasFloor.check(gasBefore, ITEM_GAS_FLOOR);',
  },
  {
    name: 'the merchant claims more of a tab than was signed',
    file: 'operators/TabOperator.sol',
    guard: 'Math.min(signed, payment.held)',
    replacement: 'payment.held',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'any key signs for a tab',
    file: 'operators/TabOperator.sol',
    guard: ' && signer == voucherKey',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'a broken signature closes a tab that has no key',
    file: 'operators/TabOperator.sol',
    guard: 'failure == ECDSA.RecoverError.NoError && ',
  },
  {
    name: 'the voucher key settles a tab',
    file: 'operators/TabOperator.sol',
    guard: 'require(signer == info.payer, NotPayer(signer));',
  },
  {
    name: 'the payer closes a tab for one unit',
    file: 'operators/TabOperator.sol',
    guard: 'require(_actsForMerchant(info, msg.sender), NotMerchant(msg.sender));',
    invariant: 'payerCannotRunOutTheCaptureWindow',
  },
  {
    name: 'a tab is closed too late for a dispute',
    file: 'operators/TabOperator.sol',
    guard: 'require(block.timestamp < closeBy, TooLateToClose(id, closeBy));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'the payer takes back the deposit of an open tab',
    file: 'operators/TabOperator.sol',
    guard: 'block.timestamp >= closeBy || _actsForMerchant(info, msg.sender)',
    replacement: 'true',
    invariant: 'payerCannotRunOutTheCaptureWindow',
  },
  {
    name: 'a closed tab is closed again or returned',
    file: 'operators/TabOperator.sol',
    guard: 'require(closings[payment.id].claim == 0, TabAlreadyClosed(payment.id));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'an action of the marketplace reaches a tab that is still open',
    file: 'operators/TabOperator.sol',
    guard: 'require(closing.claim != 0, TabNotClosed(payment.id, _latestPeriodStart(info)));',
  },
  {
    name: 'a release leaves the rest of a tab in escrow',
    file: 'operators/modules/Payouts.sol',
    guard: 'share + payment.unclaimed',
    replacement: 'share',
    invariant: 'strangerCanEndEveryPayment',
  },
  {
    name: 'the merchant gets the whole deposit of a tab',
    file: 'operators/TabOperator.sol',
    guard: 'payment.unclaimed = info.maxAmount - closing.claim;',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'the period of a tab runs from its deposit',
    file: 'operators/TabOperator.sol',
    guard: 'payment.periodStart = closing.closedAt;',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'a tab expires before a late claim can be collected',
    file: 'operators/modules/EscrowPeriod.sol',
    guard: '_latestPeriodStart(info), terms',
    replacement: 'info.preApprovalExpiry, terms',
  },
  {
    name: 'the blocked rest of a tab cannot be retried',
    file: 'operators/modules/Payouts.sol',
    guard: ' || payment.unclaimed != 0',
    invariant: 'strangerCanEndEveryPayment',
  },
  {
    name: 'the expiry of a tab approves a request that it does not pay',
    file: 'operators/PaymentOperator.sol',
    guard: 'if (_disputes[payment.id].outcome == Outcome.Undecided) ',
  },
  {
    name: 'a later pass jumps a pending fulfillment',
    file: 'obligations/escrow/Submissions.sol',
    guard: ' || (verdict == Verdict.Pending && awaitsVerdicts)',
    invariant: 'everyoneHasWhatTheRulesGiveThem',
  },
  {
    name: 'a silent oracle locks a reward for good',
    file: 'obligations/escrow/Submissions.sol',
    guard: 'block.timestamp < getVerdictDeadline(escrowUid)',
    replacement: 'true',
    invariant: 'strangerCanEndEveryEscrow',
  },
  {
    name: 'a copy is committed and revealed at once',
    file: 'obligations/escrow/Submissions.sol',
    guard:
      'require(block.number >= opened.revealableFrom, RevealTooEarly(commitment, opened.revealableFrom));',
    invariant: 'everyoneHasWhatTheRulesGiveThem',
  },
  {
    name: 'the sponsor reclaims over a pass',
    file: 'obligations/ERC20EscrowObligation.sol',
    guard: 'require(verdict != Verdict.Pass, FulfillmentPassed(first));',
    invariant: 'verdictsStand',
  },
  {
    name: 'the sponsor reclaims within the verdict window',
    file: 'obligations/ERC20EscrowObligation.sol',
    guard: 'require(block.timestamp >= until, VerdictWindowOpen(escrowUid, until));',
    invariant: 'everyoneHasWhatTheRulesGiveThem',
  },
  {
    name: 'the sponsor confirms their own fulfillment over a solver',
    file: 'obligations/ERC20EscrowObligation.sol',
    guard: 'require(state.commitments < 2, Contested(escrowUid));',
    invariant: 'everyoneHasWhatTheRulesGiveThem',
  },
  {
    name: 'a bond is paid twice',
    file: 'obligations/escrow/Bonds.sol',
    guard: 'delete isBondHeld[escrowUid][fulfillmentUid];',
    invariant: 'everyoneHasWhatTheRulesGiveThem',
  },
  {
    name: 'an oracle changes its vote',
    file: 'obligations/arbiters/TrustedOracleArbiter.sol',
    guard: 'require(earlier == Verdict.Pending, AlreadyVoted(fulfillmentUid, msg.sender));',
    invariant: 'verdictsStand',
  },
  {
    name: 'a refused payout is forgotten',
    file: 'obligations/Vault.sol',
    guard: 'creditOf[token][to] += amount;',
    invariant: 'strangerCanEndEveryEscrow',
  },
  {
    name: 'a caller swaps the demand',
    file: 'obligations/escrow/Escrows.sol',
    guard: 'require(keccak256(demand) == terms.demandHash, WrongDemand(escrowUid));',
  },
  {
    name: 'a fulfillment of another escrow is judged',
    file: 'obligations/escrow/Escrows.sol',
    guard: 'fulfillment.refUID != escrowUid || ',
  },
  {
    name: 'a starved arbiter counts as pending',
    file: 'obligations/escrow/Escrows.sol',
    guard: 'GasFloor.check(gasleft(), GAS_TO_ASK);',
  },
  {
    name: 'an attestation by anyone is judged',
    file: 'obligations/escrow/Escrows.sol',
    guard: ' || fulfillment.attester != terms.statement',
  },
  {
    name: 'a revert is read as a verdict',
    file: 'obligations/arbiters/Arbitration.sol',
    guard: 'and(answered, eq(returndatasize(), 32))',
    replacement: 'eq(returndatasize(), 32)',
  },
  {
    name: 'one part of a composite starves the others',
    file: 'obligations/arbiters/CompositeArbiter.sol',
    guard: ' / (count - i)',
  },
  {
    name: 'a fee is earned without judging a fulfillment',
    file: 'obligations/arbiters/TrustedOracleArbiter.sol',
    guard: 'if (feeOf[escrowUid][msg.sender] != 0) _requireFulfillment(escrowUid, fulfillmentUid);',
  },
  {
    name: 'anyone opens a commitment',
    file: 'obligations/escrow/Submissions.sol',
    guard: 'require(msg.sender == state.statement, WrongStatement(msg.sender, state.statement));',
  },
  {
    name: 'a repeated commitment loses its place',
    file: 'obligations/escrow/Submissions.sol',
    guard: 'if (commitments[escrowUid][commitment].rank != 0) return;',
  },
]
