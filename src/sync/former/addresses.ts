import { attempt } from '../../diagnostics/diagnostic.js';
import { refusalOf } from '../../documents/code/syntax.js';
import type { Edit } from '../../documents/document.js';
import { applyEdits } from '../../documents/patch.js';
import {
  isList,
  isTable,
  listAt,
  type Path,
  pathStartsWith,
  sameValue,
  type Value,
  valueAt,
} from '../../documents/value.js';
import { reviseClaims } from '../../drafts/claims.js';
import type { Claim, Draft } from '../../drafts/draft.js';
import { addressesIn, addressesUnder, type Move, withMovedAddresses } from '../../model/addresses.js';
import type { Project } from '../../model/project.js';
import { urlKey } from '../../model/url.js';
import type { Job } from '../jobs.js';

/** A cited work has its address for good. */
const CITED_WORKS = /^(?:references|preferred-citation|referencePublication|citation|isBasedOn)$/;
/** A lock file repeats where a dependency comes from, and would no longer fit. */
const DEPENDENCIES = /dependenc|require/i;
/** These are about dependencies only as the name of a table or list. `source = "https://…"` is a link. */
const DEPENDENCY_TABLES = /^(?:sources?|patch|replace|repositories|overrides|resolutions)$/;

interface Mover {
  /** The text with its addresses moved. */
  moved(text: string): string;
  /** Whether nothing changes at a path, or below it. */
  isOffLimits(path: Path): boolean;
}

/** Moves the addresses under a former repository that no row looks after, such as `<scm><connection>` in a POM. */
export function followMove(job: Job, move: Move): void {
  const { draft, owner } = job;
  const skipped = job.rows
    .filter(({ field }) => job.skipped.includes(field))
    .map((row) => row.read(draft.document.data));
  const stated = [job.project, ...skipped];
  if (stated.some(({ repository = '' }) => addressesUnder(move.from).test(repository))) return;

  const { data } = draft.document;
  const mover = moverFor(job, move, stated);
  reviseClaims(draft, (claim) => withMovedTexts(withoutSuccessors(claim, data, mover), mover));
  const claimed = new Set(draft.claims.map(({ path }) => JSON.stringify(path)));
  const isOffLimits = (path: Path): boolean => claimed.has(JSON.stringify(path)) || mover.isOffLimits(path);
  for (const edit of movedTexts(data, [], { ...mover, isOffLimits })) {
    if (refusalOf(data, edit) === undefined) draft.claims.push({ ...edit, field: 'repository', source: owner.source });
  }
}

/** An address stays if `stated` has it: the next sync would put back one of the input, and a `skip` keeps the others. */
function moverFor({ draft, target, owner }: Job, move: Move, stated: readonly Project[]): Mover {
  const kept = new Set(textsIn(stated).flatMap((text) => addressesIn(text, move.from).map(urlKey)));
  const inputs = [...(target.input?.tables ?? []), ...(owner.input?.draft === draft ? [owner.input.prefix] : [])];
  return {
    moved: (text: string): string =>
      withMovedAddresses(text, move, (address, moved) => {
        // A list without labels, as R has it, does not get the new address twice.
        const isThere =
          !/\s=\s/.test(text) && addressesIn(text, move.to).some((other) => urlKey(other) === urlKey(moved));
        return kept.has(urlKey(address)) || isThere || breaksPattern(draft, address, moved);
      }),
    isOffLimits: (path: Path): boolean =>
      path.some((step) => typeof step === 'string' && (CITED_WORKS.test(step) || DEPENDENCIES.test(step))) ||
      path.slice(0, -1).some((step) => DEPENDENCY_TABLES.test(String(step))) ||
      inputs.some((table) => pathStartsWith(path, table)),
  };
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/** The pattern of an `extra` entry may have the old address in it. It would then no longer match. */
function breaksPattern({ overlays, text }: Draft, address: string, moved: string): boolean {
  return [...overlays.values()].some(({ syntax, document }) => {
    const found = attempt([], () => syntax.parse(text.replaceAll(address, () => moved)).data);
    return listAt(found).length < listAt(document.data).length;
  });
}

/** A row adds a new identifier to a list, and leaves the old one. If that is about to move, the new one is not needed. */
function withoutSuccessors(claim: Claim, data: Value, mover: Mover): Claim {
  const { path, value, origins } = claim;
  if (!isList(value)) return claim;
  const old = listAt(data, path);
  const moved = old.flatMap((entry, index) => movedEntry(entry, [...path, index], mover) ?? []);
  const stays = value.map(
    (entry) => !moved.some((other) => sameValue(other, entry)) || old.some((other) => sameValue(other, entry)),
  );
  if (stays.every(Boolean)) return claim;
  return {
    ...claim,
    value: value.filter((_, index) => stays[index]),
    origins: origins?.filter((_, index) => stays[index]),
  };
}

/** A row that claims a list or a long text keeps the parts that it does not know. One address alone is its decision. */
function withMovedTexts(claim: Claim, mover: Mover): Claim {
  const { path, value, details } = claim;
  if (value === undefined || (typeof value === 'string' && !/[\s,]/.test(value))) return claim;
  const inner = movedTextsWithin(value, path, mover);
  if (inner.length === 0) return claim;
  const added = inner.map((edit) => ({ field: 'repository', path, from: valueAt(value, edit.path), to: edit.value }));
  return { ...claim, value: applyEdits(value, inner), details: details && [...details, ...added] };
}

/** The edits for the texts in `value`, which is at `path`. */
function movedTexts(value: Value, path: Path, mover: Mover): Edit[] {
  if (mover.isOffLimits(path)) return [];
  if (isTable(value)) return Object.entries(value).flatMap(([key, part]) => movedTexts(part, [...path, key], mover));
  if (isList(value)) {
    return value.flatMap((entry, index) => {
      const moved = movedEntry(entry, [...path, index], mover);
      // A list that has the new address already does not get it twice.
      const isNew = moved !== undefined && !value.some((other) => sameValue(other, moved));
      return isNew ? movedTexts(entry, [...path, index], mover) : [];
    });
  }
  const moved = typeof value === 'string' ? mover.moved(value) : value;
  return moved === value ? [] : [{ path, value: moved }];
}

/** The same edits, with paths that start at `value`. */
function movedTextsWithin(value: Value, path: Path, mover: Mover): Edit[] {
  return movedTexts(value, path, mover).map((edit) => ({ ...edit, path: edit.path.slice(path.length) }));
}

/** An entry of a list with its addresses moved. It is `undefined` if it has none to move. */
function movedEntry(entry: Value, path: Path, mover: Mover): Value | undefined {
  const edits = movedTextsWithin(entry, path, mover);
  return edits.length > 0 ? applyEdits(entry, edits) : undefined;
}
