import { type CANCEL_SYMBOL, confirm, isCancel, multiselect, select, text } from '@clack/prompts';
import { fail } from '../diagnostics/diagnostic.js';

// These functions ask questions on a terminal. Nothing is written meanwhile, so Ctrl-C leaves nothing behind.

async function ask<Answer>(prompt: (signal: AbortSignal) => Promise<Answer | typeof CANCEL_SYMBOL>): Promise<Answer> {
  // Ctrl-D ends the input but not the question. Node would then have nothing to wait for, and exit with status 0.
  const ended = new AbortController();
  const cancel = (): void => ended.abort();
  process.once('beforeExit', cancel);
  const answer = await prompt(ended.signal);
  process.off('beforeExit', cancel);
  return isCancel(answer) ? fail('cancelled', 'Cancelled.', 'Nothing was written.') : answer;
}

/** `objection` says what is wrong with an answer. An empty answer is always accepted. */
export async function askText(
  message: string,
  objection: (answer: string) => string | undefined,
  initialValue?: string,
): Promise<string> {
  const validate = (answer: string | undefined): string | undefined =>
    answer?.trim() ? objection(answer.trim()) : undefined;
  return ((await ask((signal) => text({ message, validate, initialValue, signal }))) ?? '').trim();
}

export async function askYesOrNo(message: string): Promise<boolean> {
  return ask((signal) => confirm({ message, initialValue: false, signal }));
}

export async function askOne(message: string, options: { value: string; label: string }[]): Promise<string> {
  return ask((signal) => select({ message, options, signal }));
}

export async function askMany(
  message: string,
  options: { value: string; label: string }[],
  initialValues: string[],
): Promise<string[]> {
  return ask((signal) => multiselect({ message, options, initialValues, required: false, signal }));
}
