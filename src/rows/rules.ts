import type { Path } from '../documents/value.js';
import { isCurrentId, namedLicenses, withModernIds } from '../model/license.js';
import { oneLine, quote, withoutEnding } from '../model/text.js';
import { isWebUrl, repositoryPage } from '../model/url.js';
import type { KeywordRules } from './keywords.js';
import { type Row, type TargetFile, Unfit } from './target.js';
import { type TextRules, text } from './text.js';

// Several formats share these rules.

export const ONE_LINE: TextRules = {
  fit: oneLine,
  same: (found: string, wanted: string): boolean => found.trim().normalize() === wanted.normalize(),
};

/** Fits the description of a Python package. A build accepts any length, so a long one would fail only on upload. */
export function fitSummary(description: string): string | Unfit {
  const summary = oneLine(description);
  return [...summary].length <= 512 ? summary : new Unfit('PyPI takes at most 512 characters');
}

/** Builds join the keywords with commas: https://packaging.python.org/en/latest/specifications/core-metadata/#keywords */
export const WITHOUT_COMMAS: NonNullable<KeywordRules['limit']> = {
  accept: (stated: readonly string[]): string[] => stated.filter((keyword) => !keyword.includes(',')),
  reason: 'in the metadata of a Python package, a comma ends a keyword',
};

function fitWebUrl(url: string): string | Unfit {
  return isWebUrl(url) ? url : new Unfit('the format takes only http and https addresses');
}

export const WEB_URL: TextRules = { fit: fitWebUrl };

/** The rules for the repository in a format that does not accept a clone address such as `git+https://…`. */
export const WEB_REPOSITORY: TextRules = {
  fit: (url: string): string | Unfit => fitWebUrl(isWebUrl(url) ? url : repositoryPage(url)),
};

/** A licence for a `tool` that refuses deprecated ids, as Rust's spdx crate does: `GPL-2.0+` is `GPL-2.0-or-later`. */
export function fitCurrentIds(license: string, tool: string): string | Unfit {
  const modern = withModernIds(license);
  // Any licence but GNU's may have a `+`.
  const isTaken = (id: string): boolean =>
    id.startsWith('LicenseRef-') || isCurrentId(/GPL|GFDL/.test(id) ? id : withoutEnding(id, '+'));
  const refused = namedLicenses(modern).find((id) => !isTaken(id));
  return refused ? new Unfit(`${tool} takes only current SPDX ids, and ${refused} is none`) : modern;
}

/** Package registries treat `-`, `_` and `.` as the same character, and ignore letter case. */
export function packageKey(name = ''): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}

export function samePackageName(a: string, b: string): boolean {
  return a === b || packageKey(a) === packageKey(b);
}

/** Whether a name has only letters of any script, digits and `_`, and does not start with a digit. */
export function isIdentifier(name: string): boolean {
  // ASCII is tested first, because the pattern for all scripts takes a millisecond to compile.
  return /^[a-zA-Z_]\w*$/.test(name) || /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name);
}

/** Removes npm's scope and Julia's ending: `@scope/tool` and `tool.jl` both become `tool`. */
export function bareName(name: string): string {
  const unscoped = name.startsWith('@') ? name.slice(name.indexOf('/') + 1) : name;
  return withoutEnding(unscoped, '.jl');
}

export interface NameRules extends TextRules {
  readonly grammar: Pick<RegExp, 'test'>;
  /** A clause that describes the grammar, for the warning that a name is left out. */
  readonly reason: string;
}

/** A row for the name by which a package is imported and depended on. `fit` is applied before the grammar is tested. */
export function packageName(path: Path, { grammar, reason, ...rules }: NameRules): Row {
  // Other ecosystems cannot hold npm's scope or Julia's ending, so a name without them counts as the same.
  const same =
    rules.same ??
    ((found: string, wanted: string): boolean =>
      samePackageName(found, wanted) || samePackageName(found, bareName(wanted)));
  return text('name', path, {
    ...rules,
    isIdentity: true,
    same,
    fit(stated: string, found: string | undefined): string | Unfit {
      const name = rules.fit?.(stated, found) ?? stated;
      if (name instanceof Unfit) return name;
      if (found !== undefined && same(found, name)) return found;
      return grammar.test(name) ? name : new Unfit(reason);
    },
    onChange(file: TargetFile, found: string | undefined, wanted: string): void {
      rules.onChange?.(file, found, wanted);
      if (!found) return;
      const remedy = 'Check whether imports and folder names have to follow. To keep the old name, use `skip`.';
      file.warn('renamed', `The package ${quote(found)} is renamed to ${quote(wanted)}.`, remedy, path);
    },
  });
}

export const PYTHON_NAME: NameRules = {
  grammar: /^[a-zA-Z\d](?:[\w.-]*[a-zA-Z\d])?$/,
  reason: 'a Python package name has only ASCII letters and digits, with `.`, `_` or `-` between them',
};

/** Makes a row that `init` reads, but that a sync never writes. */
export function readOnly(row: Row): Row {
  return { ...row, sync: (): void => undefined };
}
