import { isWebUrl } from '../../../model/url.js';

export const KEY_ORDER = [
  ...['cff-version', 'message', 'type', 'title', 'version', 'date-released', 'doi', 'abstract', 'license'],
  ...['license-url', 'url', 'repository-code', 'keywords', 'authors', 'contact'],
];

export const PAPER_KEY = 'preferred-citation';

/**
 * Files have the last two keys in any position. They are not in `KEY_ORDER`, so that no other key is placed by them.
 */
export const CREDIT_ORDER = [...KEY_ORDER, 'identifiers', PAPER_KEY];

/** The keys that describe works other than the project. */
export const CITED_KEYS = [PAPER_KEY, 'references'];

export function isCffUrl(url: string): boolean {
  return isWebUrl(url) || url.startsWith('ftp://') || url.startsWith('sftp://');
}

// These are the reasons why the schema rejects a value:
// https://github.com/citation-file-format/citation-file-format/blob/1.2.0/schema.json
export const URL_LIMIT = 'CFF takes only http, https, ftp and sftp addresses';
export const DOI_LIMIT = 'CFF takes only letters, digits and :/_;-.()[]\\ in a DOI';
