import { getTerms, isContractError } from '@recourse/core'
import type { Address } from 'viem'
import { type Merchant, merchantOn, scopeOf } from '../merchant.js'
import { findLiveKeepers, findRecordedOperators, recordOperator } from '../store/keepers.js'
import { findOpenOperators } from '../store/open-sales.js'

/** The operators on which a receiver has sold, as one keeper sees them. */
export class KeptOperators {
  /** The merchant on each that has had a sale, and on the keeper's own in any case. */
  readonly merchants = new Map<Address, Merchant>()
  /** Those that another factory made, as before a change of address book. Nothing here can act on them. */
  readonly #foreign = new Set<Address>()
  #open: Address[] = []
  #ownedByKeepers: Address[] = []

  /** `own` is the merchant on the operator that the keeper was started for, and then on its tab operator. */
  constructor(private readonly ownMerchants: [Merchant, ...Merchant[]]) {
    const [merchant] = ownMerchants
    this.merchants.set(merchant.terms.operatorAddress, merchant)
  }

  get own(): Address[] {
    return this.ownMerchants.map(({ terms }) => terms.operatorAddress)
  }

  get all(): Address[] {
    return [...new Set([...this.own, ...this.merchants.keys()])]
  }

  /** An operator with a keeper of its own is left to that one, whose options were chosen for it. */
  get followed(): Address[] {
    return this.all.filter(
      (operator) => this.own.includes(operator) || !this.#ownedByKeepers.includes(operator),
    )
  }

  /** Those among them that have open sales. */
  get busy(): Address[] {
    return this.followed.filter((operator) => this.#open.includes(operator))
  }

  get foreignAndOpen(): Address[] {
    return this.#open.filter((operator) => this.#foreign.has(operator))
  }

  /** It calls the RPC only for an operator that is new to it. */
  async refresh(): Promise<void> {
    const [merchant] = this.ownMerchants
    const { db } = merchant.runtime
    const scope = scopeOf(merchant)
    this.#open = await findOpenOperators(db, scope)
    const recorded = await findRecordedOperators(db, scope)

    const sold = [...new Set([...recorded, ...this.#open])]
    if (sold.some((operator) => !this.own.includes(operator)))
      this.#ownedByKeepers = (await findLiveKeepers(db, scope)).flatMap(({ own }) => own)

    for (const operator of sold) {
      if (!recorded.includes(operator)) await recordOperator(db, { ...scope, operator })
      if (!this.merchants.has(operator) && !this.#foreign.has(operator)) await this.#add(operator)
    }
  }

  async #add(operatorAddress: Address): Promise<void> {
    const [merchant] = this.ownMerchants
    const { publicClient, deployment } = merchant
    const own = this.ownMerchants.find(({ terms }) => terms.operatorAddress === operatorAddress)
    try {
      this.merchants.set(
        operatorAddress,
        own ?? merchantOn(merchant, await getTerms(publicClient, { operatorAddress, deployment })),
      )
    } catch (error) {
      if (!isContractError(error, 'NotGenuine')) throw error
      this.#foreign.add(operatorAddress)
    }
  }
}
