export { max, min } from '../bigint.js'
export { hasCode } from '../chain/code.js'
export { parsePrivateKey } from '../chain/connect.js'
export { accountOf, deploymentOf } from '../chain/context.js'
export {
  canonicalEscrow,
  EAS_PREDEPLOY,
  GAS_PRICE_ORACLE,
  MULTICALL3,
  PERMIT2,
} from '../chain/deployment.js'
export { findBlockAt } from '../chain/find-block.js'
export { checkGasCap } from '../chain/gas-cap.js'
export { type MinedLog, scanLogs } from '../chain/logs.js'
export { checkMulticall, missingMulticall } from '../chain/multicall.js'
export { readNonce } from '../chain/nonce.js'
export { findReceipt, waitForReceipt } from '../chain/receipt.js'
export { createRpcTransport, fetchWithShortRetryAfter } from '../chain/rpc/transport.js'
export { rpcUrlsSchema, splitRpcUrls } from '../chain/rpc/urls.js'
export { estimateCall, mineCall, type RecordingClient, sendCall } from '../chain/send.js'
export { simulateCall } from '../chain/simulate.js'
export { type ChainClock, createChainClock, getChainTime, sleep } from '../chain/time.js'
export { checkToken, readToken } from '../chain/token.js'
export { findRevertData } from '../errors/contract.js'
