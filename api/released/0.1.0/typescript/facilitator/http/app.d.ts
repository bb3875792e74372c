import { Hono } from 'hono';
import type { Facilitator } from '../facilitator.js';
import { type FacilitatorAppOptions } from './guards.js';
/** The facilitator's routes. `/openapi.json` describes them. */
export declare function createFacilitatorApp(facilitator: Facilitator, options?: FacilitatorAppOptions): Hono;
