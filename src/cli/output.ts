import { resolve } from 'node:path';
import { Failure, fail, messageOf } from '../diagnostics/diagnostic.js';
import type { TextDraft } from '../drafts/draft.js';
import { allow, kindOf, nameOf, openText, realPathOf, type Store } from '../drafts/store.js';
import { descriptorOf, isWindowsNull, writeAll, writeToDevice } from '../files/streams.js';
import { requireInput } from '../input/discover.js';
import { newFileConverter, type SyncPlan, statusOf } from '../sync/plan.js';
import { type Call, EXIT, flagValue } from './command.js';
import { carryOut } from './run.js';

/**
 * Sends the result of a command to stdout, or to the device, pipe or file that `--output-file` names. It never replaces
 * the input or another file from the command line. Returns the exit status.
 */
export async function writeOutput(call: Call, store: Store, text: string): Promise<number> {
  const path = resolve(store.cwd, flagValue(call, 'output-file') ?? '/dev/stdout');
  const write = streamAt(call, store, path);
  if (!write) {
    const draft = openOutput(call, store, path);
    const content = draft.bytes ? text : newFileConverter(store.drafts.values())(text);
    return carryOut(call, { ...planFile(draft, content), root: store.root });
  }
  try {
    write(Buffer.from(text));
  } catch (cause) {
    if (cause instanceof Failure) throw cause;
    const file = nameOf(store, path);
    fail('write-failed', `It cannot be written: ${messageOf(cause)}`, 'Check where the output leads.', { file });
  }
  return EXIT.done;
}

/** A function that writes to `path`, if that is a stream or device instead of a regular file. */
function streamAt(call: Call, store: Store, path: string): ((bytes: Uint8Array) => void) | undefined {
  const given = flagValue(call, 'output-file') ?? '/dev/stdout';
  if (isWindowsNull(given)) return (): void => undefined;
  // On Windows, `path` starts with a drive.
  const descriptor = descriptorOf(given) ?? descriptorOf(path);
  if (descriptor === 1) return call.terminal.out.write;
  if (descriptor === 2) return call.terminal.err.write;
  if (descriptor !== undefined) return (bytes: Uint8Array): void => writeAll(descriptor, bytes);
  return kindOf(store, path) === 'other' ? (bytes: Uint8Array): void => writeToDevice(path, bytes) : undefined;
}

function openOutput({ flags }: Call, store: Store, path: string): TextDraft {
  const found = flags.has('input-file') ? [] : [requireInput(store, undefined).draft.realPath];
  if ([...found, ...store.named].includes(realPathOf(store, path))) {
    const message = 'The output would replace the template or the file with your metadata.';
    fail('usage', message, 'Name another file.', { file: nameOf(store, path) });
  }
  allow(store, path);
  return openText(store, path);
}

/** A file that exists keeps its encoding and its line endings. */
function planFile({ name, realPath, bytes: before, text: old, encode }: TextDraft, text: string): SyncPlan {
  const bytes = encode(/^[^\n]*\r\n/.test(old) ? text.replace(/\r?\n/g, '\r\n') : text);
  const isCurrent = before !== undefined && Buffer.compare(before, bytes) === 0;
  const changes = isCurrent ? [] : [{ field: 'content', from: old, to: text }];
  const after = isCurrent ? undefined : bytes;
  return {
    files: [{ path: name, status: statusOf(before, after), changes }],
    diagnostics: [],
    contents: [{ name, realPath, before, after }],
  };
}
