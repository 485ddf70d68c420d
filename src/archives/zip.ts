import { crc32, inflateRawSync } from 'node:zlib';
import {
  type ArchiveMember,
  linkTarget,
  type Members,
  MOST_MEMBERS,
  memberPath,
  type Selector,
  tooLarge,
} from './member.js';

// The offsets are those of https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT, section 4.3.

const END = 'PK\x05\x06';
const END_64_LOCATOR = 'PK\x06\x07';
const DIRECTORY_ENTRY = 'PK\x01\x02';
/** In a field of 32 bits, this value means that the real one is in the zip64 record. */
const IN_ZIP_64 = 0xffffffff;
const LARGEST_DIRECTORY = 128 * 1024 * 1024;
const LONGEST_LINK = 4096;
const [STORED, DEFLATED] = [0, 8];

export interface ZipFile {
  /** The name of the archive in messages. */
  readonly name: string;
  readonly size: number;
  /** Throws if the file is too short. */
  read(offset: number, length: number): Buffer;
}

interface Entry {
  readonly path: string;
  readonly isLink: boolean;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** Reads the directory and the selected members, and nothing else. Throws if those are damaged. */
export function readZip(file: ZipFile, selects: Selector): Members {
  const members = new Map<string, ArchiveMember>();
  for (const entry of entriesOf(file)) {
    const { path, size } = entry;
    if (path.endsWith('/')) continue;
    if (entry.isLink && size <= LONGEST_LINK)
      members.set(path, { size, link: linkTarget(path, unpack(file, entry).toString()) });
    else members.set(path, { size, bytes: selects(path, size) ? unpack(file, entry) : undefined });
  }
  return members;
}

function entriesOf(file: ZipFile): Entry[] {
  const { start, length, shift } = findDirectory(file);
  if (length > LARGEST_DIRECTORY) tooLarge('The list of its members is larger than 128 MB.', file.name);
  const directory = file.read(start, length);
  const entries: Entry[] = [];
  for (let at = 0; at < length; ) {
    if (directory.toString('latin1', at, at + 4) !== DIRECTORY_ENTRY) throw new Error('its list of members is broken');
    const short = (offset: number): number => directory.readUInt16LE(at + offset);
    const long = (offset: number): number => directory.readUInt32LE(at + offset);
    const nameEnd = at + 46 + short(28);
    const widen = widener(directory.subarray(nameEnd, nameEnd + short(30)));
    const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42].map(long).map(widen);
    entries.push({
      path: memberPath(directory.toString('utf8', at + 46, nameEnd)),
      // The upper half of the attributes is a Unix mode.
      isLink: (short(40) & 0o170000) === 0o120000,
      isEncrypted: (short(8) & 1) === 1,
      method: short(10),
      checksum: long(16),
      size,
      packedSize,
      offset: offset + shift,
    });
    if (entries.length > MOST_MEMBERS) tooLarge(`The archive has more than ${MOST_MEMBERS} members.`, file.name);
    at = nameEnd + short(30) + short(32);
  }
  return entries;
}

/** `shift` is the length of any data before the archive, such as the script of an executable jar. */
function findDirectory({ size, read }: ZipFile): { start: number; length: number; shift: number } {
  // The last record may be followed by a comment of up to 64 kB.
  const tailStart = Math.max(0, size - 0x10000 - 42);
  const tail = read(tailStart, size - tailStart);
  const end = tail.lastIndexOf(END, -22, 'latin1');
  if (end < 0) throw new Error('it ends before its list of members');
  if (end >= 20 && tail.toString('latin1', end - 20, end - 16) === END_64_LOCATOR) {
    const record = read(Number(tail.readBigUInt64LE(end - 12)), 56);
    return { start: Number(record.readBigUInt64LE(48)), length: Number(record.readBigUInt64LE(40)), shift: 0 };
  }
  const length = tail.readUInt32LE(end + 12);
  const start = tailStart + end - length;
  return { start, length, shift: start - tail.readUInt32LE(end + 16) };
}

/** Makes a function that replaces each value that was too large for its field by the next value of the zip64 record. */
function widener(extra: Buffer): (value: number) => number {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  let taken = 0;
  return (value: number): number => (value === IN_ZIP_64 ? Number(extra.readBigUInt64LE(at + 4 + 8 * taken++)) : value);
}

function unpack({ read }: ZipFile, { path, isEncrypted, method, checksum, size, packedSize, offset }: Entry): Buffer {
  if (isEncrypted) throw new Error(`${path} is encrypted`);
  if (method !== STORED && method !== DEFLATED) throw new Error(`${path} is compressed by another method than deflate`);
  const damaged = (cause?: unknown): Error => new Error(`${path} is damaged`, { cause });
  if (packedSize > 2 * size + 1024) throw damaged();
  const header = read(offset, 30);
  let bytes = read(offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
  try {
    // The output is limited, because the size that the archive states may be false.
    if (method === DEFLATED) bytes = inflateRawSync(bytes, { maxOutputLength: size + 1 });
  } catch (cause) {
    throw damaged(cause);
  }
  if (bytes.length !== size || crc32(bytes) !== checksum) throw damaged();
  return bytes;
}
