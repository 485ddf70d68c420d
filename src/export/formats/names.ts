/** This is separate from the writers, so that the help can list the formats without loading them. */
export const FORMAT_NAMES = ['bibtex', 'ris', 'csl-json', 'apa', 'datacite', 'json'] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];
