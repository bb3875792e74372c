import { type Address, type Client, type Hash } from 'viem';
import { type DeploymentParameter } from '../../chain/context.js';
import { type OperatorKind, type Terms } from '../../payment/terms.js';
type TermsParameters<omitted extends keyof Terms = never> = DeploymentParameter & Pick<Terms, 'arbiter'> & {
    [term in Exclude<keyof Terms, 'arbiter' | omitted>]?: Terms[term] | undefined;
};
export type DeployMarketplaceOperatorParameters = TermsParameters;
export type DeployTabOperatorParameters = TermsParameters;
export type DeployDeliveryProtectionOperatorParameters = TermsParameters<'freezeSeconds' | 'rulingSeconds' | 'onArbiterSilence'>;
/** There is no transaction if an operator with these terms existed already. */
export type DeployedOperator = {
    operatorAddress: Address;
    transactionHash: Hash | undefined;
};
/**
 * Deploys an operator on which the merchant is paid unless the payer objects. By default the period and the
 * freeze are a day each, the arbiter has three days, silence grants the request, and there is no fee.
 *
 * @example
 * const { operatorAddress } = await deployMarketplaceOperator(walletClient, { arbiter })
 */
export declare function deployMarketplaceOperator(client: Client, { deployment, ...terms }: DeployMarketplaceOperatorParameters): Promise<DeployedOperator>;
/**
 * Deploys an operator on which the payer is repaid unless the arbiter approves, by default within an hour.
 *
 * @example
 * const { operatorAddress } = await deployDeliveryProtectionOperator(walletClient, { arbiter })
 */
export declare function deployDeliveryProtectionOperator(client: Client, { deployment, ...terms }: DeployDeliveryProtectionOperatorParameters): Promise<DeployedOperator>;
/**
 * Deploys an operator for tabs. Its terms and their defaults are a marketplace's, and apply to a tab's claim.
 *
 * @example
 * const { operatorAddress } = await deployTabOperator(walletClient, { arbiter })
 */
export declare function deployTabOperator(client: Client, { deployment, ...terms }: DeployTabOperatorParameters): Promise<DeployedOperator>;
export declare function computeOperatorAddress(client: Client, parameters: DeploymentParameter, kind: OperatorKind, terms: Terms): Promise<Address>;
export declare function deployOperator(client: Client, parameters: DeploymentParameter, kind: OperatorKind, terms: Terms): Promise<DeployedOperator>;
export {};
