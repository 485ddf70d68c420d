import { textAt, type Value } from '../../../documents/value.js';
import { recogniseLicense } from '../../../model/license-names.js';
import { licenseUrls } from '../../../rows/licenses.js';
import type { Row } from '../../../rows/target.js';
import { idOf, KEY_ORDER } from './dialect.js';

function licenseOf(entry: Value): string | undefined {
  if (typeof entry === 'string') return recogniseLicense(entry);
  const texts = [textAt(entry), idOf(entry), ...['url', 'identifier', 'name'].map((key) => textAt(entry, [key]))];
  return texts.map((text) => text && recogniseLicense(text)).find(Boolean);
}

export const licenseRow: Row = licenseUrls(['license'], KEY_ORDER, licenseOf);
