// @ts-check
// `npm start [-- <input>]`: the built command, run from the folder that npm was called in.
import { fileURLToPath } from 'node:url';

const command = new URL('../apps/cli/dist/flowatlas.js', import.meta.url);

process.chdir(process.env.INIT_CWD ?? '.');
process.argv = [process.argv[0], fileURLToPath(command), 'open', ...process.argv.slice(2)];
await import(command.href);
