// Prints the keys that the library declares for each kind of input: `node kinds.js groth_web.wasm`.

import { readFileSync } from "node:fs";
import { argv, stdout } from "node:process";

const { instance } = await WebAssembly.instantiate(readFileSync(argv[2]), { page: { progress() {} } });
const { kinds, address, memory } = instance.exports;
const length = kinds();
stdout.write(new Uint8Array(memory.buffer, address(), length));
