import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { checkExpectation, describeIssues, type Expectation } from '../refund/expect.js'
import type { PendingCall } from './bridge.js'
import { dataOf } from './tool-call.js'

/**
 * A Standard Schema for `structuredContent`, or without that for the first text, as JSON if it is that. Or a function
 * that returns `false` or throws for a result that will not do.
 */
export type ToolExpectation =
  | StandardSchemaV1
  | ((result: CallToolResult) => boolean | undefined | Promise<boolean | undefined>)

export function toExpectation(expect: ToolExpectation, { answerTo }: PendingCall): Expectation {
  checkExpectation(expect)

  return async (response) => {
    const { result, fault } = answerTo(response)
    if (fault) throw fault
    if (result.isError) throw new Error('the result is an error')
    if (!('~standard' in expect)) return expect(result)

    const { issues } = await expect['~standard'].validate(dataOf(result))
    if (issues) throw new Error(describeIssues(issues))
    return true
  }
}
