import type { Review } from '@recourse/oracle'
import { type OutputOptions, printable, printFailure, printResult } from '../output.js'

/** Prints an oracle's reviews as they come, and sums them up at the end. */
export function createReviewReporter(options: OutputOptions): {
  add(review: Review): void
  report(): void
} {
  const counts = { pass: 0, fail: 0, inconclusive: 0, skipped: 0, disagreements: 0 }

  return {
    add(review) {
      const { fulfillmentUid, verdict, voted, reason } = review
      const isVerdict = verdict === 'pass' || verdict === 'fail'
      const disagrees = isVerdict && voted !== undefined && voted !== verdict
      counts[verdict]++
      if (disagrees) counts.disagreements++

      const rerun = voted ? ` on a re-run, ${disagrees ? 'but' : 'and'} the vote was ${voted}` : ''
      const text = printable(`${fulfillmentUid}: ${verdict}${rerun}. ${reason}`)
      printResult(options, { ...review, disagrees }, text)
    },
    report() {
      const { pass, fail, inconclusive, skipped, disagreements } = counts
      printResult(
        options,
        counts,
        `Done: ${pass} passed, ${fail} failed, ${inconclusive} inconclusive, ${skipped} skipped.`,
      )
      if (disagreements > 0)
        printFailure(`A re-run disagrees with ${disagreements} of the votes on chain.`)
    },
  }
}
