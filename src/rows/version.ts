import { Indirect, type Path, textAt, valueAt } from '../documents/value.js';
import { quote } from '../model/text.js';
import { keepingV } from '../model/versions/parts.js';
import type { Scheme } from '../model/versions/scheme.js';
import { type Row, type TargetFile, Unfit } from './target.js';
import { type TextRules, text } from './text.js';

/**
 * The text to write for the version `stated` where the file has `found`. An equivalent text stays, and so does a `v`.
 */
export function fitVersion(scheme: Scheme, stated: string, found: string | undefined): string | Unfit {
  if (found && scheme.accepts(found) && (found === stated || scheme.means(found, stated))) return found;
  const converted = scheme.convert(stated);
  if (converted === undefined) return new Unfit(scheme.limit);
  const prefixed = keepingV(found, converted);
  return scheme.accepts(prefixed) ? prefixed : converted;
}

function isLowered(scheme: Scheme, found: string | undefined, wanted: string): boolean {
  return (
    found !== undefined && /^v?\d/i.test(found) && scheme.accepts(found) && (scheme.compare?.(wanted, found) ?? 0) < 0
  );
}

export function loweredMessage(found: string, wanted: string): [message: string, remedy: string] {
  return [
    `The version goes down, from ${quote(found)} to ${quote(wanted)}.`,
    `To keep it, run \`somesy set version ${found}\`. If another tool raises it, name this file in \`version_from\`.`,
  ];
}

/** A row for the version, in the scheme of the format. `rules.fit` is applied after the version is converted. */
export function version(path: Path, scheme: Scheme, rules: TextRules = {}): Row {
  const own: TextRules = {
    fit(stated: string, found: string | undefined): string | Unfit {
      const wanted = fitVersion(scheme, stated, found?.trim());
      return wanted instanceof Unfit ? wanted : (rules.fit?.(wanted, found) ?? wanted);
    },
    same: (found: string, wanted: string): boolean => found.trim() === wanted,
    onChange(file: TargetFile, found: string | undefined, wanted: string): void {
      rules.onChange?.(file, found, wanted);
      if (found && isLowered(scheme, found.trim(), wanted)) {
        file.warn('version-lowered', ...loweredMessage(found.trim(), wanted), path);
      }
    },
  };
  const row = text('version', path, { ...rules, ...own });
  return {
    ...row,
    scheme,
    sync(file: TargetFile): void {
      warnOfAlias(file, path, scheme);
      row.sync(file);
    },
  };
}

/** A YAML alias is never edited. So this warns if it points to another version than that of the project. */
function warnOfAlias({ data, project, warn }: TargetFile, path: Path, scheme: Scheme): void {
  const value = valueAt(data, path);
  const hidden = value instanceof Indirect ? textAt(value.target) : undefined;
  if (!hidden || !project.version || fitVersion(scheme, project.version, hidden) === hidden) return;
  const message = `The version here stands for ${quote(hidden)}, and the project's is ${quote(project.version)}.`;
  warn('unreached-version', message, 'Write the version itself here, or sync its definition with `extra`.', path);
}
