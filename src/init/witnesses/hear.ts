import { attempt } from '../../diagnostics/diagnostic.js';
import { TextError } from '../../diagnostics/text-error.js';
import { globIn, nameOf, peekText, type Store } from '../../drafts/store.js';
import { WITNESSES } from '../../ecosystems/all-witnesses.js';
import type { CitedWork, Witness } from '../../ecosystems/witness.js';
import type { Party } from '../../model/people.js';

/** What one file of a witness says. */
export interface Testimony<Item> {
  /** From the working folder. */
  readonly file: string;
  readonly items: readonly Item[];
  /** Why the file cannot be parsed. It then says nothing. */
  readonly problem?: string;
}

/** A longer file is generated, and reading its prose would take long. */
const LONGEST_TEXT = 500_000;

function filesOf(store: Store, witness: Witness, name: string): { file: string; text: string }[] {
  // A witness only adds to what the targets say, so a file that cannot be opened stops nothing.
  return (attempt([], () => globIn(store, store.cwd, witness.files(name))) ?? []).flatMap((path) => {
    const text = attempt([], () => peekText(store, path));
    if (!text || text.length > LONGEST_TEXT) return [];
    return { file: nameOf(store, path), text: text.replace(/\r\n?/g, '\n') };
  });
}

function unparsed(file: string, cause: unknown): Testimony<never> {
  if (cause instanceof TextError) return { file, items: [], problem: cause.message };
  throw cause;
}

/** The people whom the witnesses in the working folder name, the most trusted first. `name` is the project's. */
export function witnessedPeople(store: Store, name: string): Testimony<Party>[] {
  return WITNESSES.filter(({ people }) => people).flatMap((witness) =>
    filesOf(store, witness, name).map(({ file, text }) => {
      try {
        return { file, items: witness.people?.(text) ?? [] };
      } catch (cause) {
        return unparsed(file, cause);
      }
    }),
  );
}

/** Collects the works that the witnesses refer to. */
export function witnessedWorks(store: Store, name: string): Promise<Testimony<CitedWork>[]> {
  const testimonies = WITNESSES.filter(({ works }) => works).flatMap((witness) =>
    filesOf(store, witness, name).map(async ({ file, text }) => {
      try {
        return { file, items: (await witness.works?.(text)) ?? [] };
      } catch (cause) {
        return unparsed(file, cause);
      }
    }),
  );
  return Promise.all(testimonies);
}

/** A line of the report for each file that cannot be parsed. */
export function unreadNotes(testimonies: readonly Testimony<unknown>[]): string[] {
  return testimonies.flatMap(({ file, problem }) => (problem ? [`${file} is passed over. ${problem}`] : []));
}
