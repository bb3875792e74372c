import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { loadJob, runJob } from '@recourse/oracle'
import { expect, test } from 'vitest'
import { encodeQuery, jobFromCar, parseQuery } from '../../../packages/oracle/src/jobs/query.js'
import { differences, packResult, resultFromCar } from '../../../packages/oracle/src/jobs/result.js'
import { testEngine } from '../../support/engine.js'
import { folderWith } from '../../support/folders.js'

const text = (bytes) => Buffer.from(bytes).toString()

test.concurrent("a re-run of a job reproduces the seller's result", async (context) => {
  const engine = testEngine(context)
  const folder = folderWith(context, {
    Dockerfile: 'FROM alpine\nCOPY . /job\nRUN sort /job/words > /sorted\nCMD ["/job/run"]',
    'job.yaml': 'env: { NAME: buyer }',
    words: 'b\na\n',
    run: `#!/bin/sh
      echo "$NAME" $(ls /job) $(stat -c '%a %Y' /job/words); cp /sorted /output
      cat /proc/sys/kernel/random/uuid >&2; exit 3`,
  })
  chmodSync(join(folder, 'run'), 0o700)
  const job = await loadJob(folder)
  const { query, car } = await encodeQuery(job, { inline: false })

  const [sold, rerun] = await Promise.all([
    runJob(engine, await jobFromCar(query, car)),
    runJob(engine, parseQuery((await encodeQuery(job)).query).job),
  ])
  const packed = await packResult(sold)
  const fetched = await resultFromCar(packed.cid, packed.car)

  expect([fetched.exitCode, text(fetched.stdout)]).toEqual([3, 'buyer run words 644 946684800\n'])
  expect(text(fetched.output.get('sorted'))).toBe('a\nb\n')
  expect(differences(job, fetched, rerun)).toEqual([])
  expect(differences({ ...job, compare: ['stderr'] }, fetched, rerun)).toHaveLength(1)
})

test.concurrent.for([
  ['its build fails', { dockerfile: 'FROM alpine\nRUN echo why >&2; false' }, /build failed: why/],
  ['it prints too much', { image: 'alpine', files: { a: 'yes' }, command: 'sh a' }, /printed over/],
])('a job is inconclusive when %s', async ([, spec, reason], context) => {
  await expect(runJob(testEngine(context), await loadJob(spec))).rejects.toMatchObject({
    name: 'InconclusiveError',
    message: expect.stringMatching(reason),
  })
})
