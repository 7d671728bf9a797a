import { loadIpopt } from '../dist/index.js';
import { hs071 } from './hs071.js';

export const objective = loadIpopt().then((ipopt) => hs071.objective(ipopt.solve(hs071).x));
