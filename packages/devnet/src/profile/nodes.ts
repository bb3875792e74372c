import { HeadHistory } from './heads.js'
import { type Rpc, type RpcCall, resultOf } from './json-rpc.js'
import { capEstimate, refuseTransaction } from './limits.js'
import type { Profile } from './profile.js'
import { readAs } from './reads.js'

/** A node that is up to date and one that lags, behind one address. Both are views of one anvil. */
export type Nodes = {
  answer: Rpc
  /** Call it when anvil has mined a block. */
  noteHead(): Promise<void>
  /** Brings both nodes up to anvil's head, and seals it. */
  catchUp(): Promise<void>
}

const DEFAULT_SEAL_MS = 200
/** Anvil's own methods that change the chain. A test expects to see their effect at once. */
const CONTROL_METHOD = /^(anvil|evm|hardhat)_(?!get)/

export function createNodes(profile: Profile, anvil: Rpc): Nodes {
  const { blockMs, preconfirmations, lagSeconds, laggingReads } = profile
  const sealMs = preconfirmations ? (blockMs ?? DEFAULT_SEAL_MS) : 0
  const history = new HeadHistory(sealMs + lagSeconds * 1000)
  const laggedLast = new Set<string>()

  // One at a time, so that a head from before a revert is never noted after it.
  let reading = Promise.resolve()
  function readHead(use: (head: number) => void): Promise<void> {
    const read = async () =>
      use(Number(resultOf(await anvil({ method: 'eth_blockNumber', params: [] }))))
    reading = reading.then(read, read)
    return reading
  }
  const noteHead = () => readHead((head) => history.note(head))
  const catchUp = () => readHead((head) => history.reset(head))

  function goesToLaggingNode({ method }: RpcCall): boolean {
    if (laggingReads === 'logs') return method === 'eth_getLogs'
    if (laggingReads === 'all') return !/^eth_getTransaction(Receipt|ByHash)$/.test(method)
    if (laggedLast.delete(method)) return false
    laggedLast.add(method)
    return true
  }

  async function answer(call: RpcCall): ReturnType<Rpc> {
    if (CONTROL_METHOD.test(call.method)) return anvil(call).finally(catchUp)
    const refused = await refuseTransaction(profile, anvil, call)
    if (refused) return refused

    if (!blockMs) await noteHead()
    const lagMs = goesToLaggingNode(call) ? lagSeconds * 1000 : 0
    const view = { sealed: history.asOf(lagMs + sealMs), preconfirmed: history.asOf(lagMs) }
    return capEstimate(profile, call, await readAs(view, profile, anvil, call))
  }

  return { answer, noteHead, catchUp }
}
