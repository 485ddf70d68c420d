import { isList, isTable, listAt, type Path, sameValue, textAt, type Value, valueAt } from '../documents/value.js';
import type { Project } from '../model/project.js';
import { quote } from '../model/text.js';
import { isWritable, leaveOut, remove, type SlotRules } from './slot.js';
import type { Row, TargetFile } from './target.js';

export interface KeywordRules extends SlotRules {
  /**
   * `accept` selects the keywords that the format can hold. `reason` is a clause that says why it cannot hold the
   * others.
   */
  readonly limit?: { accept(keywords: readonly string[]): string[]; readonly reason: string };
}

/** A row for a list of keywords. If the file has one text with commas instead, it keeps that form. */
export function keywords(path: Path, rules: KeywordRules = {}): Row {
  return {
    field: 'keywords',
    read(data: Value): Project {
      const found = keywordsIn(valueAt(data, path));
      return found.length > 0 ? { keywords: found } : {};
    },
    sync(file: TargetFile): void {
      const stated = file.project.keywords;
      if (!stated || !isWritable(file, 'keywords', path, rules)) return;
      const wanted = acceptedKeywords(file, stated, path, rules);
      const old = valueAt(file.data, path);
      if (stated.length === 0) {
        const mayBeEmpty = rules.required || (isList(old) && old.length === 0 && !rules.isStrictList);
        if (mayBeEmpty) file.write({ path, value: [] });
        else remove(file, path, rules);
      } else if (wanted.length > 0 && !isTable(old)) {
        const value = merged(rules.isStrictList && !isList(old) ? undefined : old, wanted);
        file.write({ path, value, keyOrder: rules.keyOrder });
      }
    },
  };
}

/** Returns the keywords that the format can hold, and warns about the others. */
function acceptedKeywords(
  file: TargetFile,
  stated: readonly string[],
  path: Path,
  { limit }: KeywordRules,
): readonly string[] {
  if (!limit) return stated;
  const accepted = limit.accept(stated);
  const fits = new Set(accepted);
  const rest = stated.filter((keyword) => !fits.has(keyword));
  if (rest.length > 0) {
    leaveOut(file, `the keyword${rest.length > 1 ? 's' : ''} ${rest.map(quote).join(', ')}`, limit.reason, path);
  }
  return accepted;
}

function keywordsIn(value: Value | undefined): string[] {
  const texts = typeof value === 'string' ? value.split(',') : listAt(value).map((entry) => textAt(entry) ?? '');
  return texts.map((keyword) => keyword.trim()).filter(Boolean);
}

function merged(old: Value | undefined, wanted: readonly string[]): Value {
  if (sameValue(old, wanted)) return wanted;
  const found = keywordsIn(old);
  const ordered = inFileOrder(found, wanted);
  if (typeof old === 'string' && old !== '' && !wanted.some((keyword) => keyword.includes(','))) {
    return ordered.join() === found.join() ? old : ordered.join(/,\S/.test(old) ? ',' : ', ');
  }
  // An entry that is not a text stays as it is. It may be an alias, or a term from a vocabulary.
  return [...ordered, ...listAt(old).filter((entry) => entry !== null && textAt(entry) === undefined)];
}

/**
 * The order of keywords has no meaning. So a file with an order of its own keeps it, and new keywords go to the end.
 */
function inFileOrder(found: readonly string[], wanted: readonly string[]): readonly string[] {
  const [inFile, inInput] = [new Set(found), new Set(wanted)];
  const kept = [...inFile].filter((keyword) => inInput.has(keyword));
  const agrees = wanted.filter((keyword) => inFile.has(keyword)).every((keyword, index) => keyword === kept[index]);
  return agrees ? wanted : [...kept, ...wanted.filter((keyword) => !inFile.has(keyword))];
}
