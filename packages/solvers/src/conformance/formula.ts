/** A function of x, whose exact derivatives are formulas too. */
export interface Formula {
  at(x: Float64Array): number;
  derivative(variable: number): Formula;
}

/** Derivatives that vanish everywhere are this very object, which gives the sparsity. */
export const ZERO: Formula = { at: () => 0, derivative: () => ZERO };

function constant(value: number): Formula {
  return value === 0 ? ZERO : { at: () => value, derivative: () => ZERO };
}

function variable(index: number): Formula {
  return { at: (x) => x[index], derivative: (j) => constant(Number(j === index)) };
}

function sum(a: Formula, b: Formula): Formula {
  if (a === ZERO || b === ZERO) return a === ZERO ? b : a;
  return { at: (x) => a.at(x) + b.at(x), derivative: (j) => sum(a.derivative(j), b.derivative(j)) };
}

function product(a: Formula, b: Formula): Formula {
  if (a === ZERO || b === ZERO) return ZERO;
  return {
    at: (x) => a.at(x) * b.at(x),
    derivative: (j) => sum(product(a.derivative(j), b), product(a, b.derivative(j))),
  };
}

function chain(inner: Formula, outer: (value: number) => number, slope: () => Formula): Formula {
  return {
    at: (x) => outer(inner.at(x)),
    derivative: (j) => product(slope(), inner.derivative(j)),
  };
}

function power(base: Formula, exponent: number): Formula {
  if (exponent === 1) return base;
  const slope = (): Formula => product(constant(exponent), power(base, exponent - 1));
  return chain(base, (value) => value ** exponent, slope);
}

const negative = (a: Formula): Formula => product(constant(-1), a);
const sin = (a: Formula): Formula => chain(a, Math.sin, () => cos(a));
const cos = (a: Formula): Formula => chain(a, Math.cos, () => negative(sin(a)));
const exp = (a: Formula): Formula => chain(a, Math.exp, () => exp(a));
const ln = (a: Formula): Formula => chain(a, Math.log, () => power(a, -1));

const FUNCTIONS: Partial<Record<string, (argument: Formula) => Formula>> = { sin, cos, exp, ln };

/** Reads a formula such as `2 x1 (x2 - 1)^2 / ln(x3)`. Variables count from 1. */
export function parseFormula(text: string): Formula {
  const tokens: string[] = text.match(/[\d.]+(e-?\d+)?|[a-z]+\d*|\S/g) ?? [];
  const accept = (token: string): boolean => tokens[0] === token && tokens.shift() === token;

  function readSum(): Formula {
    let result = accept('-') ? negative(readProduct()) : readProduct();
    while (tokens[0] === '+' || tokens[0] === '-') {
      result = sum(result, tokens.shift() === '+' ? readProduct() : negative(readProduct()));
    }
    return result;
  }

  function readProduct(): Formula {
    let result = readPower();
    while (tokens.length > 0 && !'+-)'.includes(tokens[0])) {
      result = product(result, accept('/') ? power(readPower(), -1) : readPower());
    }
    return result;
  }

  function readPower(): Formula {
    const base = readAtom();
    return accept('^') ? power(base, Number(tokens.shift())) : base;
  }

  function readAtom(): Formula {
    const token = tokens.shift() ?? '';
    if (token === '(') {
      const inside = readSum();
      accept(')');
      return inside;
    }
    if (token.startsWith('x')) return variable(Number(token.slice(1)) - 1);
    return FUNCTIONS[token]?.(readAtom()) ?? constant(Number(token));
  }

  return readSum();
}
