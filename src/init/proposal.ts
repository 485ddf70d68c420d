import type { PersonMention } from '../interpret/mentions.js';
import type { Party } from '../model/people.js';
import type { Project } from '../model/project.js';
import type { Target } from '../rows/target.js';
import type { Change } from '../sync/changes.js';
import type { FoundFile } from './harvest.js';
import type { Origin } from './origins.js';
import type { ExtraEntry } from './version/patterns.js';

/** All that goes into a new input. Its paths are relative to the working folder, wherever the input will be. */
export interface Proposal {
  /** The metadata without the people. */
  readonly project: Project;
  /** Where the values come from that no target gives. */
  readonly origins: readonly Origin[];
  readonly people: readonly Person[];
  readonly peopleOrder: 'keep' | 'input';
  /** The existing files to sync. */
  readonly files: readonly ProposedFile[];
  /** The existing files to leave alone. */
  readonly unsynced: readonly UnsyncedFile[];
  readonly skips: readonly FieldSkip[];
  /** The folders of the workspace's members. */
  readonly members: readonly string[];
  readonly inherit: readonly string[];
  readonly versionFrom: string | undefined;
  readonly citationVersion: 'release' | undefined;
  readonly extra: readonly ExtraEntry[];
  readonly ignoresOrder: boolean;
}

export interface ProposedFile extends FoundFile {
  /** The folder of the workspace member that it belongs to. */
  readonly member?: string;
  /** The file describes a part of the project, such as its bindings, and not the whole. */
  readonly isPart: boolean;
}

interface UnsyncedFile extends ProposedFile {
  readonly reason: 'broken' | 'different';
}

/** The reason why a field or person is skipped in a file. */
export type Reason =
  | 'absent'
  | 'different'
  /** The format cannot hold the input's value. */
  | 'unfit'
  /** The text contains the version, and a pattern keeps that up to date. */
  | 'versioned'
  /** The package is released separately, even if it has the version of the project today. */
  | 'separate'
  /** The file cites the last release with its date, and the project's version has not been released. */
  | 'released';

export interface FieldSkip {
  readonly file: string;
  /** A field, or a detail of each person. */
  readonly field: string;
  readonly reason: Reason;
  /** One of the changes that the skip prevents. */
  readonly change?: Change;
}

/** A person or an organisation. */
export interface Person {
  readonly party: Party;
  /** The places where the files name this person. */
  readonly mentions: readonly PersonMention[];
  /** The other spellings of the name, which files keep. */
  readonly otherNames: readonly { readonly name: string; readonly file: string }[];
  readonly skips: readonly { readonly file: string; readonly reason: Reason }[];
}

/** Whether the first sync creates the target's usual file. */
export function isToCreate({ files, unsynced }: Proposal, { template, file }: Target): boolean {
  return template !== undefined && ![...files, ...unsynced].some((found) => found.file === file);
}

/** The files that lack something which others have. */
export function filesWithGaps({ skips, people }: Proposal): string[] {
  const all = [...skips, ...people.flatMap((person) => person.skips)];
  return [...new Set(all.filter(({ reason }) => reason === 'absent').map(({ file }) => file))];
}

/** The members that the input syncs. A member with a file that cannot be synced is left out completely. */
export function syncedMembers({ files, unsynced }: Proposal): string[] {
  const leftOut = new Set(unsynced.map(({ member }) => member));
  return [...new Set(files.flatMap(({ member }) => (member && !leftOut.has(member) ? member : [])))];
}
