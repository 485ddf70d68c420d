/** The kinds of contribution that the All Contributors specification defines. */
export const CONTRIBUTION_TYPES = [
  ...['a11y', 'audio', 'blog', 'bug', 'business', 'code', 'content', 'data', 'design', 'doc', 'eventOrganizing'],
  ...['example', 'financial', 'fundingFinding', 'ideas', 'infra', 'maintenance', 'mentoring', 'platform', 'plugin'],
  ...['projectManagement', 'promotion', 'question', 'research', 'review', 'security', 'talk', 'test', 'tool'],
  ...['translation', 'tutorial', 'userTesting', 'video'],
];

/** An organisation that a person works for. */
export interface Affiliation {
  readonly name: string;
  /** It has the form `https://ror.org/…`. */
  readonly rorid?: string;
}

/**
 * A person or an entity, as the input states it or as a file mentions it. The keys are the same as in the input. A
 * missing value is left alone in the targets, and an empty value is removed from them.
 */
export interface Party {
  /** This is unknown if a file gives only a name. */
  readonly kind?: 'person' | 'entity';
  /** The name of an entity, or a person's whole name that has not been split into parts. */
  readonly name?: string;
  readonly given_names?: string;
  readonly name_particle?: string;
  readonly family_names?: string;
  readonly name_suffix?: string;
  readonly alias?: string;
  readonly email?: string;
  /** It has the form `https://orcid.org/…`. */
  readonly orcid?: string;
  /** It has the form `https://ror.org/…`. */
  readonly rorid?: string;
  readonly website?: string;
  /** Several affiliations are joined with `; `. */
  readonly affiliation?: string;
  /** The ROR id of `affiliation`, if that is a single organisation. */
  readonly affiliation_rorid?: string;
  /** This is set only if the affiliations are given as a list. */
  readonly affiliations?: readonly Affiliation[];
  readonly address?: string;
  readonly city?: string;
  readonly region?: string;
  readonly post_code?: string;
  readonly country?: string;
  readonly tel?: string;
  readonly fax?: string;
  readonly location?: string;
  readonly date_start?: string;
  readonly date_end?: string;
  /** Other spellings of the name. An entry that uses one of them keeps it. */
  readonly other_names?: readonly string[];
  /** The ids or paths of the targets in which this person is neither added, changed nor removed. */
  readonly skip?: readonly string[];
  readonly author?: boolean;
  readonly publication_author?: boolean;
  readonly maintainer?: boolean;
  readonly copyright_holder?: boolean;
  readonly contribution?: string;
  readonly contribution_types?: readonly string[];
  readonly contribution_begin?: string;
  readonly contribution_end?: string;
}

/** The keys that make up the name of a person or entity. */
export const NAME_KEYS = ['name', 'given_names', 'name_particle', 'family_names', 'name_suffix'];

/** The keys that say where someone works. They are taken and left out together. */
export const AFFILIATION_KEYS = ['affiliation', 'affiliations', 'affiliation_rorid'];

/** The roles that are keys of the input. A contributor is whoever is no author, so that role has no key. */
export const ROLE_KEYS = ['author', 'publication_author', 'maintainer', 'copyright_holder'] as const;

export type Role = (typeof ROLE_KEYS)[number] | 'contributor';

/** The roles that a command can give and take. */
export const GIVEN_ROLES = ['author', 'publication_author', 'maintainer', 'contributor'] as const;

export type GivenRole = (typeof GIVEN_ROLES)[number];

export function hasRole(party: Party, role: Role): boolean {
  if (role === 'contributor') return !party.author && !holdsCopyrightOnly(party);
  return Boolean(role === 'publication_author' ? (party.publication_author ?? party.author) : party[role]);
}

/** An employer that is listed only because it holds the copyright is not a contributor. */
function holdsCopyrightOnly(party: Party): boolean {
  const hasContributed = party.contribution || party.contribution_types?.length || party.contribution_begin;
  return Boolean(party.copyright_holder) && !party.publication_author && !party.maintainer && !hasContributed;
}

export function joinWords(...words: (string | undefined)[]): string {
  return words.filter(Boolean).join(' ');
}

/** The family name with its particle: `van den Berg`, `d'Alembert`, `al-Farabi`. */
export function surname({ name_particle: particle, family_names: family }: Party): string {
  if (!particle || !family) return particle || family || '';
  return isJoiningParticle(particle) ? particle + family : `${particle} ${family}`;
}

/**
 * A particle that ends in an apostrophe or hyphen is joined to the name, as in `d'Alembert`. The Italian `de'` is not.
 */
function isJoiningParticle(particle: string): boolean {
  return /['\u2019-]$/.test(particle) && !/^de['\u2019]$/i.test(particle);
}

/** The name in reading order, such as `Jane Doe`. For someone who has only an alias, it is that alias. */
export function fullName(party: Party): string {
  return party.name ?? (joinWords(party.given_names, surname(party), party.name_suffix) || (party.alias ?? ''));
}

export function goesByAlias(party: Party): boolean {
  return Boolean(party.alias) && !party.name && !party.given_names && !party.family_names;
}

/** Joins the affiliations, for a format that has only one text for all of them. */
export function affiliationsAsText(affiliations: readonly Affiliation[]): string {
  return affiliations.map(({ name }) => name).join('; ');
}

/** Someone's affiliations, whether they are given as a list or as one text. */
export function affiliationsOf({ affiliations, affiliation, affiliation_rorid }: Party): readonly Affiliation[] {
  return affiliations ?? (affiliation ? [{ name: affiliation, rorid: affiliation_rorid || undefined }] : []);
}

/** The URL to write in a format that has only one for each person or entity. */
export function mainUrl(party: Party): string | undefined {
  const urls = party.kind === 'entity' ? [party.website, party.rorid] : [party.orcid, party.website];
  return urls.find(Boolean) ?? urls.find((url) => url === '');
}

/** Reads the URL of an entry as an ORCID, a ROR id or a website. */
export function partyFromUrl(url: string | undefined): Party {
  if (!url) return {};
  const orcid = orcidUrl(url);
  if (orcid) return { orcid };
  const rorid = /ror\.org/i.test(url) ? rorUrl(url) : undefined;
  return rorid ? { rorid } : { website: url };
}

/** Turns an ORCID, with or without a URL, into the form `https://orcid.org/…`. */
export function orcidUrl(text: string | undefined): string | undefined {
  if (!text) return undefined;
  const id = /^(?:(?:https?:\/\/)?(?:www\.)?orcid\.org\/)?((?:\d{4}-){3}\d{3}[\dX])\/?$/i.exec(text)?.[1];
  return id && `https://orcid.org/${id.toUpperCase()}`;
}

/** Tests the last digit of an ORCID by ISO 7064 MOD 11-2. The ORCID must have the form that `orcidUrl` gives. */
export function hasValidCheckDigit(orcid: string): boolean {
  let total = 0;
  for (let at = orcid.lastIndexOf('/') + 1; at < orcid.length - 1; at++) {
    if (orcid[at] !== '-') total = (total + orcid.charCodeAt(at) - 48) * 2;
  }
  const check = (12 - (total % 11)) % 11;
  return orcid.at(-1) === (check === 10 ? 'X' : String(check));
}

/** Turns a ROR id, with or without a URL, into the form `https://ror.org/…`. */
export function rorUrl(text: string | undefined): string | undefined {
  const id = /^(?:(?:https?:\/\/)?(?:www\.)?ror\.org\/)?(0[a-z\d]{8})\/?$/i.exec(text ?? '')?.[1];
  return id && `https://ror.org/${id.toLowerCase()}`;
}

/** An ORCID or ROR id without its URL. */
export function bareId(url: string): string {
  return url.slice(url.lastIndexOf('/') + 1);
}

export function isEmail(text: string): boolean {
  return /^[^\s@<>(),;"]+@[^\s@<>(),;".]+(?:\.[^\s@<>(),;".]+)*\.[^\s@<>(),;".]{2,}$/.test(text);
}
