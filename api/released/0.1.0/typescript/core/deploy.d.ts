export { type DeployConditionParameters, deployCondition } from './deployment/deployCondition.js';
export { type DeployProtocolParameters, deployProtocol } from './deployment/deployProtocol.js';
