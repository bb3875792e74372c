export {
  contextSchema,
  type Submission,
  submissionSchema,
  submissionTypedData,
} from '../arbitration/submission.js'
export * as wire from '../arbitration/wire.js'
