// What surrounds the interpreter's bundle: the registers that interpreter/src/runtime/state.ts declares.
//
// They are in a scope of their own, because V8 gives up treating as constant whatever a direct `eval` can see.
const registers =
  'var siteRegister=0,operationRegister=0,temporariesRegister=0,fuelRegister=0,matchRegister;';

export const bundleFrame = {
  banner: {
    js: `(function () {"use strict";${registers}function evaluateBesideRegisters(source) { return eval(source); }
return (function (require, __dirname, module) {`,
  },
  footer: { js: 'return module.exports;\n});\n})()' },
};
