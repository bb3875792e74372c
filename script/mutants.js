/**
 * One guard, and the text that takes its place.
 * @typedef {object} Mutant
 * @property {string} name What becomes possible without the guard.
 * @property {string} file Relative to contracts/operators.
 * @property {string} guard Must occur exactly once in the file.
 * @property {string} [replacement] Nothing, unless the guard is part of an expression.
 * @property {string} [invariant] One that must fail, with no help from the unit tests.
 */

/** @type {Mutant[]} */
export const mutants = [
  {
    name: 'a stranger burns a payment for one unit',
    file: 'PaymentOperator.sol',
    guard: 'require(amount == info.maxAmount, NotFullAmount(amount, info.maxAmount));',
    invariant: 'tokensAreConserved',
  },
  {
    name: 'a payment expires before the merchant can collect',
    file: 'PaymentOperator.sol',
    guard: '_requireCaptureWindow(info, terms);',
    invariant: 'payerCannotRunOutTheCaptureWindow',
  },
  {
    name: 'the payer expires a payment early',
    file: 'PaymentOperator.sol',
    guard:
      'require(block.timestamp >= info.authorizationExpiry, NotExpired(payment.id, info.authorizationExpiry));',
    invariant: 'payerCannotRunOutTheCaptureWindow',
  },
  {
    name: 'the merchant takes back a concession',
    file: 'PaymentOperator.sol',
    guard: 'require(total >= dispute.payerShare, ConcessionLowered(total, dispute.payerShare));',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'charge skips the escrow period',
    file: 'MarketplaceOperator.sol',
    guard:
      'require(terms.escrowPeriodSeconds == 0, ChargeWouldSkipEscrow(terms.escrowPeriodSeconds));',
    invariant: 'merchantGetsNothingEarlyWithoutConsent',
  },
  {
    name: 'the merchant releases during the period',
    file: 'MarketplaceOperator.sol',
    guard: '_requirePeriodOver(info, payment);',
    invariant: 'merchantGetsNothingEarlyWithoutConsent',
  },
  {
    name: 'the merchant releases disputed money',
    file: 'MarketplaceOperator.sol',
    guard: 'require(!_disputes[payment.id].isOpen(), RequestOpen(payment.id));',
    invariant: 'merchantGetsNothingEarlyWithoutConsent',
  },
  {
    name: 'the arbiter awards more than was asked for',
    file: 'MarketplaceOperator.sol',
    guard: '_bounded(amount, _disputes[payment.id].requested)',
    replacement: 'amount',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'the merchant approves their own delivery',
    file: 'DeliveryOperator.sol',
    guard:
      'require(actor == info.payer || actor == payment.terms.arbiter, NotPayerOrArbiter(actor));',
    invariant: 'merchantGetsNothingEarlyWithoutConsent',
  },
  {
    name: 'the payer refunds a delivery before it is judged',
    file: 'DeliveryOperator.sol',
    guard: '_requirePeriodOver(info, payment);',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'the payer asks for a refund after the period',
    file: 'modules/RefundRequest.sol',
    guard: '_requireInPeriod(info, payment);',
    invariant: 'payerCannotRunOutTheCaptureWindow',
  },
  {
    name: 'the payer wins by silence before the deadline',
    file: 'modules/Rulings.sol',
    guard: 'require(block.timestamp >= deadline, RulingDeadlineNotReached(payment.id, deadline));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'the merchant denies a request',
    file: 'modules/Rulings.sol',
    guard: 'require(actor == payment.terms.arbiter, NotArbiter(actor));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'a blocked payout is forgotten',
    file: 'modules/Payouts.sol',
    guard: 'if (dispute.outcome == Outcome.Undecided) dispute.outcome = Outcome.Agreed;',
    invariant: 'strangerCanEndEveryPayment',
  },
  {
    name: 'an award undercuts a concession',
    file: 'modules/Payouts.sol',
    guard: 'if (award > dispute.payerShare) ',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'the arbiter takes the fee from the allowance too',
    file: 'modules/RefundAfterRelease.sol',
    guard: 'Math.min(request.requested, _keptByMerchant(info, payment))',
    replacement: 'request.requested',
    invariant: 'nobodyGetsMoreThanTheirShare',
  },
  {
    name: 'anyone signs for anyone',
    file: 'modules/SignedActions.sol',
    guard: 'require(_isSignedBy(signer, digest, consent.signature), InvalidSignature(signer));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'a signature is replayed',
    file: 'modules/SignedActions.sol',
    guard: 'require(!_used[digest], SignatureUsed(digest));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'a signed answer lands on a changed dispute',
    file: 'modules/SignedActions.sol',
    guard: 'require(signed == revision, DisputeChanged(signed, revision));',
    invariant: 'onlyWhatTheRulesAllowSucceeds',
  },
  {
    name: 'a payment names another fee',
    file: 'modules/Fees.sol',
    guard: 'require(min == bps && max == bps, WrongFeeBounds(min, max, bps));',
  },
  {
    name: 'a starved batch item is skipped',
    file: 'modules/Batches.sol',
    guard: 'GasFloor.check(gasBefore, ITEM_GAS_FLOOR);',
  },
]
