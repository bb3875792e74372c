import { type Framework } from './config.js';
import type { Installer, Recipe } from './frameworks/recipe.js';
import { type Tree } from './tree.js';
export type TestPlan = {
    framework: Framework | 'custom';
    /** Whether the test repository brings its own Dockerfile, whose exit code alone decides. */
    custom: boolean;
    installer: Installer | undefined;
    dockerfile: string;
    /** Patterns for what the solution may supply. */
    solutionPaths: string[];
    /** Absent when a baseline run is to find them. */
    requiredTests: string[] | undefined;
    /** What a sponsor should know before locking a reward. */
    warnings: string[];
};
/** `recipe` is absent for a custom Dockerfile. */
export type Harness = {
    tests: Tree;
    plan: TestPlan;
    recipe: Recipe | undefined;
};
export declare function readHarness(testsDir: string): Promise<Harness>;
/** How an oracle would run a test repository. Runs nothing, and throws `InvalidInputError` if it could not. */
export declare function planTests(testsDir: string): Promise<TestPlan>;
