import type { Escrow } from '@recourse/core/work'
import type { Address } from 'viem'
import { fetchCar } from '../market/car-transfer.js'
import { getArchive, putArchive } from '../store/archives.js'
import type { OracleContext } from './context.js'

/** How long after the verdict window a job and its results can still be fetched. */
const KEEP_SECONDS = 30 * 86_400

export function storeCar(
  { runtime }: OracleContext,
  { verdictDeadline }: Escrow,
  cid: string,
  car: Uint8Array,
): Promise<void> {
  return putArchive(runtime.db, cid, car, verdictDeadline + KEEP_SECONDS)
}

/** From the oracle's own store, its peers or its gateways. From then on the oracle serves it. */
export async function obtainCar(
  context: OracleContext,
  escrow: Escrow,
  peers: Address[],
  cid: string,
): Promise<Uint8Array> {
  const car = (await getArchive(context.runtime.db, cid)) ?? (await fetchCar(context, peers, cid))
  await storeCar(context, escrow, cid, car)
  return car
}
