import { textAt, type Value } from '../../../documents/value.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { firstLineOf, type ReadFile } from '../../../rows/code/pointers.js';
import type { VersionPointer } from '../../../rows/target.js';
import { attributePointer, type PackageFolders } from '../code/pointers.js';
import { versionInSetupPy } from '../setup-py/pointer.js';
import { interpolated, pathOf } from './keys.js';

function foldersOf(data: Value): PackageFolders {
  const where = textAt(data, ['options.packages.find', 'where'])?.trim();
  const lines = (textAt(data, ['options', 'package_dir']) ?? '').split(/[\n,]/).filter((line) => line.includes('='));
  const stated = lines.map((line): [string, string] => {
    const [name = '', folder = ''] = line.split('=');
    return [name.trim(), folder.trim()];
  });
  return new Map(where ? [['', where], ...stated] : stated);
}

/** https://setuptools.pypa.io/en/latest/userguide/declarative_config.html#specifying-values */
export function setupCfgPointer(data: Value, read: ReadFile): VersionPointer | undefined {
  const version = textAt(data, pathOf(data, 'version'));
  if (version === undefined) return versionInSetupPy(read);
  const [, kind, place = ''] = /^\s*(file|attr):\s*([^,\n]+)/.exec(interpolated(data, version) ?? '') ?? [];
  if (kind === 'file') return firstLineOf(place.trim(), PEP_440);
  return kind === 'attr' ? attributePointer(place, { read, folders: foldersOf(data) }) : undefined;
}
