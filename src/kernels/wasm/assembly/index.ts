// AssemblyScript, not TypeScript. Arguments of type usize are byte addresses of f64 data, or byte distances.
// Complex arrays are split into real and imaginary parts.
export { fftPass, squaringPass } from './fft';
export { interleave, deinterleave, packHalfSpectrum, unpackHalfSpectrum } from './real';
export { realStage } from './real-stage';
export { products, sumOfParts } from './spectra';
export { add, subtract, multiply, divide, negate, sqrt, abs, min, max, copyBlock } from './arrays';
export { sin, cos, exp } from './elementary';
export { factorBand, solveBand } from './band';
