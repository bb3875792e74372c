export { type ContractName, CREATE2_PROXY, initCodeOf } from '../deployment/create2.js'
export { deployEscrow } from '../deployment/deployProtocol.js'
