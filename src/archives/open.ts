import { closeSync, openSync, readSync } from 'node:fs';
import { posix } from 'node:path';
import { Failure, fail, messageOf } from '../diagnostics/diagnostic.js';
import { disk } from '../files/disk.js';
import { type Members, type Selector, selector, tooLarge } from './member.js';
import { readTar } from './tar.js';
import { readZip, type ZipFile } from './zip.js';

const MOST_LINKS = 40;
const KINDS = 'Name a wheel, sdist, npm tarball, crate, jar or R package, or a tar.gz or zip of the sources.';

/** An archive whose wanted members are in memory. */
export interface Archive {
  /** The name of the archive in messages. */
  readonly name: string;
  /** The paths of its files, and of the links that lead to a file. */
  readonly paths: readonly string[];
  read(path: string): Uint8Array;
}

/** Only members with one of the `wanted` names, in any folder, can be read. */
export async function openArchive(path: string, name: string, wanted: ReadonlySet<string>): Promise<Archive> {
  const isWanted = (member: string): boolean => wanted.has(posix.basename(member));
  let members = await readMembers(path, name, selector(isWanted, name));
  const paths = [...members.keys()].filter((member) => followLinks(members, member) !== undefined);
  const needed = new Set(paths.filter(isWanted).flatMap((member) => followLinks(members, member) ?? []));
  // A link may point to a member with another name, which was not unpacked. The archive is then read again.
  if (![...needed].every(isWanted))
    members = await readMembers(
      path,
      name,
      selector((member) => needed.has(member), name),
    );
  return {
    name,
    paths,
    read: (member: string): Uint8Array =>
      members.get(followLinks(members, member) ?? '')?.bytes ??
      tooLarge('The file unpacks to more than 32 MB.', `${name}/${member}`),
  };
}

function followLinks(members: Members, path: string, links = 0): string | undefined {
  const member = members.get(path);
  if (!member || links > MOST_LINKS) return undefined;
  return member.link === undefined ? path : followLinks(members, member.link, links + 1);
}

async function readMembers(path: string, name: string, selects: Selector): Promise<Members> {
  let descriptor: number | undefined;
  try {
    const stats = disk.stat(path);
    if (stats?.kind !== 'file') {
      fail('unreadable', stats ? 'It is not a regular file.' : 'The archive does not exist.', KINDS, { file: name });
    }
    descriptor = openSync(path, 'r');
    return await readByKind({ path, name, size: stats.size, read: readerOf(descriptor, stats.size) }, selects);
  } catch (cause) {
    if (cause instanceof Failure) throw cause;
    const remedy = descriptor === undefined ? 'Check its permissions.' : 'Build or download it again.';
    const reason = messageOf(cause).replace(/\.$/, '');
    return fail('bad-archive', `The archive cannot be read: ${reason}.`, remedy, { file: name });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The kind is told from the first bytes, because the name may end in .whl, .crate, .jar, .war, .tgz and more. */
function readByKind(file: ZipFile & { readonly path: string }, selects: Selector): Members | Promise<Members> {
  const start = file.read(0, Math.min(file.size, 262)).toString('latin1');
  const isCompressed = start.startsWith('\x1F\x8B');
  if (isCompressed || start.slice(257) === 'ustar') return readTar({ ...file, isCompressed }, selects);
  if (/^(?:PK|#!)/.test(start)) return readZip(file, selects);
  return fail('bad-archive', 'It is neither a zip nor a tar or tar.gz archive.', KINDS, { file: file.name });
}

function readerOf(descriptor: number, size: number): ZipFile['read'] {
  return (offset: number, length: number): Buffer => {
    if (offset < 0 || offset + length > size) throw new Error('it is cut short');
    const bytes = Buffer.alloc(length);
    readSync(descriptor, bytes, 0, length, offset);
    return bytes;
  };
}
