import { certainText, readOnlyTerm, type TableTerm, type Term, table } from '../../documents/code/terms.js';
import { refuse, syntaxError } from '../../documents/errors.js';
import type { Splice } from '../../documents/layout/source.js';
import { readXml } from '../../documents/xml/read.js';
import { KEYS, type Properties, readProperties, withCopies } from './properties.js';

const PREFIX_AND_SUFFIX = /^\$\(VersionPrefix\)-?\$\(VersionSuffix\)$/i;

/**
 * The version that `VersionPrefix` and `VersionSuffix` make, if the build uses them. Without a `Version`, the SDK joins
 * them with a hyphen. Some files join them in `Version` themselves, often under the condition that there is a suffix.
 */
function versionFromParts({ definitions, usual, termOf, synced }: Properties): Term | undefined {
  const stated = usual('Version');
  const joining = definitions('Version').find(({ raw }) => PREFIX_AND_SUFFIX.test(raw ?? ''));
  if (stated && !(joining && /VersionPrefix/i.test(stated.raw ?? ''))) return undefined;
  const prefix = synced('VersionPrefix');
  if (prefix?.kind !== 'text') return prefix;

  // A suffix under a condition is for some builds only, such as those for debugging.
  const defined = usual('VersionSuffix');
  const term = defined && termOf(defined);
  const suffix = term?.kind === 'text' ? term : undefined;
  // If the file joins them without a hyphen, the suffix has it.
  const hyphen = !joining || joining.raw?.includes('-') ? '-' : '';
  const write = (wanted: string, text: string): Splice[] => {
    const [, numbers = wanted, ending = ''] = /^([\d.]+)(-.*)$/.exec(wanted) ?? [];
    const rest = ending.slice(hyphen.length);
    if (rest && !suffix) refuse('the file has no `VersionSuffix` with a literal');
    if (!rest && suffix && hyphen && stated?.raw?.includes('-')) refuse('`Version` would end in a hyphen');
    return [...prefix.write(numbers, text), ...(suffix && suffix.value !== rest ? suffix.write(rest, text) : [])];
  };
  if (!suffix?.value) return { ...prefix, write };
  return { ...prefix, value: prefix.value + hyphen + suffix.value, verbatim: [], write };
}

export function readProject(text: string): TableTerm {
  const [root] = readXml(text).items;
  if (root?.key !== 'Project') throw syntaxError('Its root element is not `Project`', root?.start ?? 0);
  const properties = readProperties(text, root);
  const { synced } = properties;
  const version = versionFromParts(properties) ?? synced('Version') ?? synced('PackageVersion');
  const name = synced('PackageId') ?? synced('AssemblyName');
  return table(root, [
    ['name', name && certainText(name) ? readOnlyTerm(name) : undefined],
    ['Version', version && withCopies(version, [synced('PackageVersion')])],
    ...KEYS.map((key): [string, Term | undefined] => [key, synced(key)]),
  ]);
}
