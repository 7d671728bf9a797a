// Runs the conformance suite on the solver beside this file.
import { checkConformance } from '@mblp/solvers/conformance';
import solver from './solver.mjs';

const outcomes = await checkConformance(solver);
const failures = outcomes.filter(({ passed }) => !passed);
for (const { name, message } of failures) console.log(`${name}: ${message}`);
console.log(`${outcomes.length - failures.length} of ${outcomes.length} cases pass.`);
process.exitCode = failures.length === 0 ? 0 : 1;
