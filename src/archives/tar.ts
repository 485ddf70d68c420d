import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { type Extract, extract } from 'tar-stream';
import { Failure } from '../diagnostics/diagnostic.js';
import {
  type ArchiveMember,
  linkTarget,
  type Members,
  MOST_MEMBERS,
  memberPath,
  type Selector,
  tooLarge,
} from './member.js';

/**
 * A tar file has no index, so all of it is unpacked. Above this size, it may grow at most a hundredfold, as real data
 * does.
 */
const ALWAYS_ALLOWED = 512 * 1024 * 1024;
const MOST_COMPRESSION = 100;

interface TarFile {
  readonly path: string;
  /** The name of the archive in messages. */
  readonly name: string;
  readonly size: number;
  readonly isCompressed: boolean;
}

/** Throws if the archive is damaged. */
export async function readTar({ path, name, size, isCompressed }: TarFile, selects: Selector): Promise<Members> {
  const limit = Math.max(ALWAYS_ALLOWED, size * MOST_COMPRESSION);
  const checkSize = (unpacked: number): void => {
    if (unpacked > limit) tooLarge('The archive unpacks to over 512 MB, and to over 100 times its size.', name);
  };
  async function* counted(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    let total = 0;
    for await (const chunk of chunks) {
      total += chunk.length;
      checkSize(total);
      yield chunk;
    }
  }
  const entries = extract();
  const source = createReadStream(path);
  const feeding = isCompressed
    ? pipeline(source, createGunzip({ chunkSize: 1 << 18 }), counted, entries)
    : pipeline(source, entries);
  const results = await Promise.allSettled([collect(entries, selects, checkSize, name), feeding]);
  // When one side of the pipeline fails, the other fails too, with a less useful error.
  const causes = results.flatMap((result) => (result.status === 'rejected' ? [result.reason as unknown] : []));
  if (results[0].status === 'fulfilled' && causes.length === 0) return results[0].value;
  throw causes.find((cause) => cause instanceof Failure) ?? causes.at(-1);
}

async function collect(
  entries: Extract,
  selects: Selector,
  checkSize: (size: number) => void,
  file: string,
): Promise<Members> {
  const members = new Map<string, ArchiveMember>();
  let count = 0;
  for await (const entry of entries) {
    const { name, type, size = 0, linkname } = entry.header;
    const path = memberPath(name);
    checkSize(size);
    if (++count > MOST_MEMBERS) tooLarge(`The archive has more than ${MOST_MEMBERS} members.`, file);
    const isFile = type === 'file' || type === 'contiguous-file';
    const isKept = isFile && selects(path, size);
    const chunks: Uint8Array[] = [];
    for await (const chunk of entry) if (isKept && chunk instanceof Uint8Array) chunks.push(chunk);
    if (isFile) members.set(path, { size, bytes: isKept ? Buffer.concat(chunks) : undefined });
    // The target of a hard link is relative to the top of the archive.
    else if (linkname)
      members.set(path, { size, link: type === 'link' ? memberPath(linkname) : linkTarget(path, linkname) });
  }
  return members;
}
