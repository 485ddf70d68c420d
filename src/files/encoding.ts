import { isAscii, isUtf8 } from 'node:buffer';
import { fail } from '../diagnostics/diagnostic.js';
import { locator } from '../diagnostics/place.js';
/** A text without its byte-order mark, and a function that encodes a changed text in the same way as the file. */
export interface Decoded {
  readonly text: string;
  encode(text: string): Uint8Array;
}

const BOM = '\uFEFF';
const REMEDY = 'Save the file as UTF-8.';

function asBuffer(content: Uint8Array): Buffer {
  return Buffer.from(content.buffer, content.byteOffset, content.length);
}

/** Decodes a file that is only searched. It is read as UTF-8, whatever its real encoding is. */
export function lenientText(content: Uint8Array): string {
  const text = asBuffer(content).toString();
  return text.startsWith(BOM) ? text.slice(BOM.length) : text;
}

/** Decodes a file by its byte-order mark, by the encoding that it declares, or else as UTF-8. */
export function decode(content: Uint8Array, file: string): Decoded {
  const bytes = asBuffer(content);
  const start = bytes.toString('latin1', 0, 200);
  if (/^(?:\xFF\xFE\0\0|\0\0\xFE\xFF)/.test(start)) {
    fail('encoding', 'The file is in UTF-32.', REMEDY, { file, line: 1 });
  }
  if (start.startsWith('\xFF\xFE')) return decodeUtf16(bytes, 'utf-16le', file);
  if (start.startsWith('\xFE\xFF')) return decodeUtf16(bytes, 'utf-16be', file);
  if (bytes.includes(0)) {
    const message = 'The file holds zero bytes: it is binary, or UTF-16 without a byte-order mark.';
    fail('encoding', message, REMEDY, { file, line: lineOfByte(bytes, bytes.indexOf(0)) });
  }
  // A DESCRIPTION starts with a field or a comment, so most other files need not be searched.
  const field =
    /^\s*(?:#|[\w@/.-]+:)/.test(start) && bytes.includes('Encoding:')
      ? encodingField(bytes.toString('latin1'))
      : undefined;
  // A file with valid UTF-8 characters outside ASCII is UTF-8, whatever it declares.
  if (field && (isAscii(bytes) || !isUtf8(bytes))) return decodeDescription(bytes, field, file);
  if (file.endsWith('.properties') && !isUtf8(bytes)) return decodeProperties(bytes);
  const declared = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/.exec(start)?.[1];
  return declared && !/^utf-?(?:8|16)$/i.test(declared) ? decodeLegacy(bytes, declared, file) : decodeUtf8(bytes, file);
}

function decodeUtf8(bytes: Buffer, file: string): Decoded {
  const text = bytes.toString('utf8');
  if (!isUtf8(bytes)) {
    // Decoding replaces the first bad byte, so the encoded text differs from the file at that byte or just after it.
    const repaired = Buffer.from(text);
    const differs = bytes.findIndex((byte, index) => byte !== repaired[index]);
    const offset = bytes.toString('utf8', 0, differs < 0 ? bytes.length : differs).replace(/\uFFFD$/, '').length;
    const message = 'The file is not UTF-8. It may be in a legacy code page such as Windows-1252.';
    fail('encoding', message, REMEDY, locator(file, text)(offset));
  }
  const mark = text.startsWith(BOM) ? BOM : '';
  return { text: text.slice(mark.length), encode: (changed: string): Uint8Array => Buffer.from(mark + changed) };
}

/** Java reads a properties file as Latin-1: https://docs.oracle.com/javase/8/docs/api/java/util/Properties.html */
function decodeProperties(bytes: Buffer): Decoded {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const encode = (changed: string): Buffer => Buffer.from(changed.replace(/[\u0100-\uffff]/g, escaped), 'latin1');
  return { text: bytes.toString('latin1'), encode };
}

function decodeUtf16(bytes: Buffer, encoding: 'utf-16le' | 'utf-16be', file: string): Decoded {
  const text = new TextDecoder(encoding).decode(bytes);
  const encode = (changed: string): Buffer => {
    const littleEndian = Buffer.from(BOM + changed, 'utf16le');
    return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
  };
  if (!encode(text).equals(bytes)) {
    const place = locator(file, text)(Math.max(0, text.indexOf('\uFFFD')));
    fail('encoding', 'The file starts as UTF-16 but is not valid UTF-16.', REMEDY, place);
  }
  return { text, encode };
}

/**
 * Decodes XML in a declared encoding. The XML editor writes only ASCII, so `encode` needs to know only the bytes of the
 * characters that the file has already.
 */
function decodeLegacy(bytes: Buffer, encoding: string, file: string): Decoded {
  const decoder = decoderFor(encoding, file);
  const bytesOf = new Map<string, Uint8Array>();
  let text = '';
  let start = 0;
  for (let end = 1; end <= bytes.length; end++) {
    const byte = bytes[start] ?? 0;
    const isPlain = end === start + 1 && byte < 0x80;
    const piece = isPlain ? String.fromCharCode(byte) : decoder.decode(bytes.subarray(end - 1, end), { stream: true });
    if (piece === '') continue;
    if (!isPlain) bytesOf.set(piece, bytes.subarray(start, end));
    text += piece;
    start = end;
  }
  const encode = (changed: string): Buffer => {
    const pieces = changed.split(/(\P{ASCII})/u);
    return Buffer.concat(
      pieces.map((piece) => bytesOf.get(piece) ?? Buffer.from(piece.replace(/\P{ASCII}/u, reference))),
    );
  };
  if (text.includes('\uFFFD') || !encode(text).equals(bytes)) {
    const message = `The file is not in ${encoding}, the encoding that it declares.`;
    const place = locator(file, text)(Math.max(0, text.indexOf('\uFFFD')));
    fail('encoding', message, 'Save the file as UTF-8, and declare that.', place);
  }
  return { text, encode };
}

/**
 * The encoding that R's DESCRIPTION declares, unless it is UTF-8:
 * https://cran.r-project.org/doc/manuals/R-exts.html#Encoding
 */
function encodingField(text: string): string | undefined {
  const declared = /^Package:/m.test(text) ? /^Encoding:\s*(\S+)/m.exec(text)?.[1] : undefined;
  return /^(?:latin[12]|iso-?8859-\d+|(?:cp|windows-)125\d)$/i.test(declared ?? '') ? declared : undefined;
}

/** These encodings have one byte for each character. If an edit changes the declaration, the new encoding is used. */
function decodeDescription(bytes: Buffer, encoding: string, file: string): Decoded {
  const encode = (changed: string): Uint8Array => {
    const declared = encodingField(changed);
    if (!declared) return Buffer.from(changed);
    const characters = decoderFor(declared, file).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    const codes = [...changed].map((character) => characters.indexOf(character));
    if (!codes.includes(-1)) return Uint8Array.from(codes);
    const message = `${declared}, the encoding that the file declares, has no "${[...changed][codes.indexOf(-1)]}".`;
    return fail('encoding', message, 'Save the file as UTF-8, and declare that.', { file });
  };
  return { text: decoderFor(encoding, file).decode(bytes), encode };
}

function reference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

function decoderFor(encoding: string, file: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    return fail('encoding', `The declared encoding ${encoding} is unknown.`, REMEDY, { file, line: 1 });
  }
}

function lineOfByte(bytes: Buffer, offset: number): number {
  return bytes.toString('latin1', 0, offset).split('\n').length;
}
