import createProbe from '../.cache/probe.js';

const probe = await createProbe();

type Argument = Float64Array | Int32Array | string;

export const int = (...values: number[]) => Int32Array.from(values);
export const real = (...values: number[]) => Float64Array.from(values);

/** Calls C++ as Fortran would: arrays go by address and are copied back, and letters add a length. */
export function call(name: string, ...args: Argument[]): number {
  const bytes = args.map((argument) =>
    typeof argument === 'string'
      ? new TextEncoder().encode(argument)
      : new Uint8Array(argument.buffer),
  );
  const addresses = bytes.map((data) => {
    const address = probe._malloc(data.length + 8);
    probe.heap().set(data, address);
    return address;
  });
  const lengths = args.filter((argument) => typeof argument === 'string').map(() => 1);
  const result = probe[`_${name}`](...addresses, ...lengths);
  addresses.forEach((address, i) => {
    bytes[i].set(probe.heap().subarray(address, address + bytes[i].length));
    probe._free(address);
  });
  return result;
}
