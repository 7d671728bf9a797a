// The places of ∫x dm … ∫yz dm in an array of moments. The kernel in ../../../assembly compiles this file too.
export const X = 0;
export const Y = 1;
export const Z = 2;
export const XX = 3;
export const YY = 4;
export const ZZ = 5;
export const XY = 6;
export const XZ = 7;
export const YZ = 8;
