import { closeSync, constants, openSync, writeSync } from 'node:fs';
import { hasCode } from './system-error.js';

// These functions write to devices and pipes, where there is no file to replace.

/** The open descriptor that a path such as /dev/stdout stands for. Opening that path again would lose the position. */
export function descriptorOf(path: string): number | undefined {
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? { '/dev/stdout': 1, '/dev/stderr': 2 }[path] : Number(number);
}

/** Whether a path means "nowhere" on Windows. Node would make a file called NUL there, which is hard to delete. */
export function isWindowsNull(path: string, platform: string = process.platform): boolean {
  return platform === 'win32' && /(?:^|[\\/])nul:?$|^\/dev\/null$/i.test(path);
}

/** Writes to a device or a named pipe. */
export function writeToDevice(path: string, bytes: Uint8Array): void {
  const descriptor = openSync(path, constants.O_WRONLY);
  try {
    writeAll(descriptor, bytes);
  } finally {
    closeSync(descriptor);
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (cause) {
      // The reader has closed the pipe, as `| head` does. That is not an error.
      if (hasCode(cause, 'EPIPE', 'EOF', 'ECONNRESET')) return;
      if (!hasCode(cause, 'EAGAIN')) throw cause;
      // The pipe is full: wait a moment for the reader.
      sleep(2);
    }
  }
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
