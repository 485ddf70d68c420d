import { isList, listAt, tableAt, textAt, type Value, valueAt } from '../../../documents/value.js';
import type { Project } from '../../../model/project.js';
import { packageKey } from '../../../rows/rules.js';
import { withValues } from '../../../rows/slot.js';
import type { ManifestSummary, Requirement, Row, TargetFile } from '../../../rows/target.js';
import { type Dialect, KEY_ORDER, typeOf } from './dialect.js';

const REQUIREMENTS = ['softwareRequirements'];

function lateRow(field: string, sync: (file: TargetFile) => void): Row {
  return { field, isLate: true, read: (): Project => ({}), sync };
}

/** A row for a key that is filled from the manifests if it is missing. Once it exists, it is left to the user. */
function absentKeyRow(
  key: string,
  enrich: boolean | undefined,
  pick: (manifests: readonly ManifestSummary[], file: TargetFile) => readonly (string | undefined)[],
): Row {
  return lateRow(key, (file) => {
    if (!(enrich ?? file.isNew) || valueAt(file.data, [key]) !== undefined) return;
    const values = [...new Set(pick(file.manifests(), file))].filter((value) => value !== undefined);
    if (values.length > 0) {
      file.write({ path: [key], value: values.length === 1 ? values[0] : values, keyOrder: KEY_ORDER });
    }
  });
}

/**
 * The rows that take their values from the package's manifests instead of the input. `enrich` is the setting
 * `enrich_codemeta`. Without it, only a new file gets keys that it lacks.
 */
export function enrichmentRows(dialect: Dialect, enrich: boolean | undefined): Row[] {
  return [
    absentKeyRow('issueTracker', enrich, (manifests, file) =>
      file.project.issues === undefined && !file.skips('issues')
        ? [manifests.find(({ issues }) => issues)?.issues]
        : [],
    ),
    absentKeyRow('programmingLanguage', enrich, (manifests) => manifests.map(({ language }) => language)),
    absentKeyRow('runtimePlatform', enrich, (manifests) => manifests.map(({ runtime }) => runtime)),
    lateRow('softwareRequirements', (file) => syncRequirements(file, dialect, enrich)),
  ];
}

/** The platform of a requirement, if the entry has the form that somesy writes. */
function runtimeOf(entry: Value): string | undefined {
  return typeOf(entry) === 'SoftwareApplication' ? textAt(entry, ['runtimePlatform']) : undefined;
}

function syncRequirements(file: TargetFile, dialect: Dialect, enrich: boolean | undefined): void {
  const old = valueAt(file.data, REQUIREMENTS);
  const entries = listAt(old);
  // An empty list shows that the file was enriched at a time when the project had no requirements.
  const wasEnriched = isList(old) && (entries.length === 0 || entries.some(runtimeOf));
  if (enrich === false || !(wasEnriched || ((enrich ?? file.isNew) && (old === undefined || isList(old))))) return;
  const manifests = file.manifests().filter(({ requirements }) => requirements);
  if (manifests.length === 0) return;

  const kept = entries.flatMap((entry, origin) => refresh(entry, manifests).map((value) => ({ value, origin })));
  const listed = new Set(
    kept.map(({ value }) => `${runtimeOf(value) ?? ''} ${packageKey(textAt(value) ?? textAt(value, ['name']))}`),
  );
  const added: Value[] = [];
  for (const { runtime, requirements = [] } of manifests) {
    for (const { name, version } of requirements) {
      if (listed.has(` ${packageKey(name)}`) || listed.has(`${runtime} ${packageKey(name)}`)) continue;
      listed.add(`${runtime} ${packageKey(name)}`);
      added.push(withValues({}, { [dialect.type]: 'SoftwareApplication', name, version, runtimePlatform: runtime }));
    }
  }
  const origins = old === undefined ? undefined : [...kept.map(({ origin }) => origin), ...added.map(() => undefined)];
  file.write({
    path: REQUIREMENTS,
    value: [...kept.map(({ value }) => value), ...added],
    origins,
    keyOrder: KEY_ORDER,
  });
}

/** Returns the updated entry, or an empty list if no manifest has this requirement any more. */
function refresh(entry: Value, manifests: readonly ManifestSummary[]): Value[] {
  const own = manifests.filter(({ runtime }) => runtime === runtimeOf(entry));
  const key = packageKey(textAt(entry, ['name']));
  if (own.length === 0) return [entry];
  const wanted: Requirement | undefined = own
    .flatMap(({ requirements = [] }) => requirements)
    .find(({ name }) => packageKey(name) === key);
  if (!wanted) return own.some(({ optional = [] }) => optional.some((name) => packageKey(name) === key)) ? [entry] : [];
  const clauses = (range: string | undefined): string => (range ?? '').replace(/\s/g, '').split(',').sort().join();
  const isCurrent = clauses(textAt(entry, ['version'])) === clauses(wanted.version);
  return [isCurrent ? entry : withValues(tableAt(entry), { name: undefined, version: wanted.version ?? '' })];
}
