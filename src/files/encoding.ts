import type { Decoded } from './decoded.js';
import { BOM } from './decoded.js';
import { decodeAny } from './other-encodings.js';

export function decode(content: Uint8Array, file: string): Decoded {
  const bytes = asBuffer(content);
  const text = bytes.toString();
  const isUsual = !text.includes('\0') && !text.includes('\uFFFD') && !mayNameEncoding(text);
  return isUsual && !file.endsWith('.properties') ? { text, encode: encodeUtf8 } : decodeAny(bytes, file);
}

function asBuffer(content: Uint8Array): Buffer {
  return content instanceof Buffer ? content : Buffer.from(content.buffer, content.byteOffset, content.length);
}

/** Nearly every file has no mark, and declares UTF-8 or nothing. */
function mayNameEncoding(text: string): boolean {
  if (text.startsWith('<?xml'))
    return !text.slice(0, 40).toLowerCase().startsWith('<?xml version="1.0" encoding="utf-8"');
  const field = text.indexOf('Encoding:');
  const isOnlyUtf8 = text.startsWith('Encoding: UTF-8', field) && !text.includes('Encoding:', field + 1);
  return text.startsWith(BOM) || (field >= 0 && !isOnlyUtf8);
}

/** Decodes a file that is only searched. It is read as UTF-8, whatever its real encoding is. */
export function lenientText(content: Uint8Array): string {
  const text = asBuffer(content).toString();
  return text.startsWith(BOM) ? text.slice(BOM.length) : text;
}

function encodeUtf8(text: string): Uint8Array {
  return Buffer.from(text);
}
