import type { Scheme } from '../sale/scheme.js'
import type { SchemeContext } from './context.js'
import { escrowScheme } from './escrow.js'
import { exactScheme } from './exact.js'
import { exactV1Scheme } from './exact-v1.js'
import { grantScheme } from './grant.js'
import { mppScheme } from './mpp.js'
import { tabScheme } from './tab/tab.js'

/** In the order of their offers. Of those that recognize a request, the last gets it. */
export const schemes: ((context: SchemeContext) => Scheme)[] = [
  grantScheme,
  mppScheme,
  exactV1Scheme,
  escrowScheme,
  exactScheme,
  tabScheme,
]
