#!/usr/bin/env node
import { InputError } from '@flowatlas/core';
import { CommanderError } from 'commander';
import { runProgram } from './program.ts';
import { printable } from './reporter.ts';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

try {
  await runProgram(process.argv.slice(2));
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof InputError) {
    process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}flowatlas: ${printable(error.message)}\n`);
    process.exitCode = 2;
  } else {
    throw error;
  }
}
