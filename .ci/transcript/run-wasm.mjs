// Usage: node run-wasm.mjs FILE.wasm SEED EFFORT
import { readFileSync, writeSync } from "node:fs";

const [file, seed, effort] = process.argv.slice(2);
const write = (stream, start, length) =>
  writeSync(stream, new Uint8Array(instance.exports.memory.buffer, start >>> 0, length));
const host = { write, seed: () => Number(seed), effort: () => Number(effort) };
const { instance } = await WebAssembly.instantiate(readFileSync(file), { host });
process.exitCode = instance.exports.main(0, 0);
