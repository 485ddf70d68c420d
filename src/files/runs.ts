import { readFileSync, readlinkSync } from 'node:fs';
import { hasCode } from './system-error.js';

// The id of a run has the form `pid-start-random-machine`. From it, another run can tell whether it is still alive.

const RUN_ID = /^(\d+)-(\d*)-[a-z\d]+-([\w.]*)$/;
/**
 * No write takes this long. If the process cannot be seen, as in another container, an older journal counts as dead.
 */
const LONGEST_WRITE_MS = 120_000;

let ownId: string | undefined;

export function ownRunId(): string {
  ownId ??= [process.pid, processInfo('self')?.start, Math.random().toString(36).slice(2, 10), machine()].join('-');
  return ownId;
}

export function isRunId(text: string): boolean {
  return RUN_ID.test(text);
}

/** `lastSign` is the time at which the run last wrote to its journal. */
export function isAlive(id: string, lastSign: number): boolean {
  const [, pid = '', start, host] = RUN_ID.exec(id) ?? [];
  const isRecent = Math.abs(Date.now() - lastSign) < LONGEST_WRITE_MS;
  if (host !== machine()) return isRecent;
  // The id may now belong to a newer process. And a killed process remains as a zombie (Z) until its parent waits for
  // it.
  const info = start ? processInfo(pid) : undefined;
  return info ? info.start === start && info.state !== 'Z' : exists(Number(pid)) && isRecent;
}

/** Names the host and the namespace within which a process id is unique. */
function machine(): string {
  const namespace = fromProc(() => readlinkSync('/proc/self/ns/pid').replace(/\D/g, '')) ?? '';
  // Only a run that writes needs this module.
  const { hostname } = process.getBuiltinModule('node:os');
  return `${hostname().slice(0, 64)}.${namespace}`.replace(/[^\w.]/g, '_');
}

/** Reads fields 3 and 22 of https://man7.org/linux/man-pages/man5/proc_pid_stat.5.html */
function processInfo(pid: string): { state?: string; start?: string } | undefined {
  const line = fromProc(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  const fields = line?.slice(line.lastIndexOf(')') + 2).split(' ');
  return fields && { state: fields[0], start: fields[19] };
}

/** Only Linux has /proc, and it may hide other users' processes. */
function fromProc(read: () => string): string | undefined {
  if (process.platform !== 'linux') return undefined;
  try {
    return read();
  } catch (cause) {
    if (hasCode(cause, 'ENOENT', 'ESRCH', 'EACCES', 'EPERM')) return undefined;
    throw cause;
  }
}

function exists(pid: number): boolean {
  try {
    // Signal 0 is not delivered. It only tests whether the process exists.
    return process.kill(pid, 0);
  } catch (cause) {
    return hasCode(cause, 'EPERM');
  }
}
