import { readJsonFile } from '../text-file.js'
import { assertPolicy, type Policy } from './schema.js'

/**
 * Reads a policy from a JSON file of up to 1 MiB, however an editor has saved it.
 *
 * @example
 * const wallet = createWallet({ ...connection, policy: readPolicyFile('policy.json') })
 */
export function readPolicyFile(path: string): Policy {
  const policy = readJsonFile(path)
  assertPolicy(policy, `policy in ${path}`)
  return policy
}
