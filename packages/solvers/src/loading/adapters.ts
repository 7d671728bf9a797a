/** A backend that lives in src/NAME and needs an optional peer package. */
export interface Adapter {
  name: string;
  kind: 'nonlinear' | 'mixed-integer';
  description: string;
  peer: string;
}

export const GLPK: Adapter = {
  name: 'glpk',
  kind: 'mixed-integer',
  description: 'GLPK branch and cut (GPL-3.0)',
  peer: 'glpk.js',
};

export const ADAPTERS: readonly Adapter[] = [
  {
    name: 'ipopt',
    kind: 'nonlinear',
    description: 'IPOPT interior point, in WebAssembly',
    peer: '@mblp/ipopt-wasm',
  },
  {
    name: 'nlopt',
    kind: 'nonlinear',
    description: 'NLopt SLSQP and augmented Lagrangian',
    peer: 'nlopt-js',
  },
  GLPK,
];

export function installCommand(adapter: Adapter): string {
  return `npm install ${adapter.peer}`;
}
