// What the language of a file makes of a text that a pattern puts into it. In a shell's "…", `$(date)` is run.

/** What stands before a value. */
interface Surroundings {
  /** All of the file before it. */
  readonly before: string;
  /** Its line, up to the value. */
  readonly line: string;
  /** The quote that is open on that line. Without one, the value may still be in a string of several lines. */
  readonly quote: string;
  /** The sign or letters in front of that quote, such as Python's `f`. */
  readonly prefix: string;
}

interface Language {
  /** This pattern is tested against the name of the file, and against the program in its `#!` line. */
  readonly names: RegExp;
  /** What is not taken as text in these surroundings. */
  code(surroundings: Surroundings): RegExp | undefined;
}

const DOLLAR = /\$[\w({]/;
const SHELL_EXPANSION = /\$[\w({[@*#?!$-]|`/;
const BRACES = /[{}]/;
const OPEN_HERE_DOCUMENT = /(?<!<)<<-? *(['"]?)([a-z_]\w*)\b\1.*\r?\n(?:(?!^\t*\2$)[\s\S])*(?![\s\S])/im;
const OPEN_F_STRING = /\b(?:r?[ft]|[ft]r)("""|'{3})(?:(?!\1)[\s\S])*$/i;

function unlessSingleQuoted(code: RegExp): Language['code'] {
  return ({ quote }: Surroundings): RegExp | undefined => (quote === "'" ? undefined : code);
}

function shellCode({ before, quote, line }: Surroundings): RegExp | undefined {
  // A here-document expands as "…" does, unless its end mark is quoted.
  const [hereDocument, markQuote] = OPEN_HERE_DOCUMENT.exec(before) ?? [];
  if (hereDocument) return markQuote ? undefined : SHELL_EXPANSION;
  if (quote === "'" || /^\s*#/.test(line)) return undefined;
  if (quote) return SHELL_EXPANSION;
  // `TITLE=A tool` runs the program `tool`.
  return /^\s*(?:\w+ +)?\w+=\S*$/.test(line) ? /[$`;&|<>()"'\s]/ : /[$`;&|<>()]/;
}

const LANGUAGES: readonly Language[] = [
  { names: /(?:^|\.)(?:(?:ba|da|k|z|c|tc|fi)?sh|envrc|sbatch|slurm|PKGBUILD)$/, code: shellCode },
  { names: /^(?:Docker|Container)file|\.(?:dockerfile|env|def|ps[dm]?1)$/, code: unlessSingleQuoted(SHELL_EXPANSION) },
  { names: /^(?:GNU)?[Mm]akefile|\.(?:mk|am)$/, code: () => /[$`]/ },
  { names: /^CMakeLists\.txt$|\.cmake$/, code: () => /\$(?:\w*\{|<)/ },
  { names: /\.(?:rb|gemspec|podspec|rake|cr)$|^(?:ruby|Rakefile|Gemfile)$/, code: unlessSingleQuoted(/#[{$@]/) },
  { names: /\.(?:pl|pm|PL)$|^perl$/, code: unlessSingleQuoted(/[$@][\w({]/) },
  { names: /\.(?:php|groovy|gradle|nf)$|^(?:Jenkinsfile|nextflow\.config)$/, code: unlessSingleQuoted(DOLLAR) },
  { names: /\.(?:kts?|dart|scala|sbt)$/, code: () => DOLLAR },
  { names: /\.jl$|^julia$/, code: () => /\$/ },
  { names: /\.[cm]?[jt]sx?$|^node$/, code: ({ quote }) => (quote === '"' || quote === "'" ? undefined : /\$\{|`/) },
  {
    names: /\.py[iwx]?$|^python[\d.]*$/,
    code: ({ prefix, before }) => (/[ft]/i.test(prefix) || OPEN_F_STRING.test(before) ? BRACES : undefined),
  },
  { names: /\.[cf]s$/, code: ({ prefix }) => (prefix.includes('$') ? BRACES : undefined) },
  { names: /\.rs$/, code: ({ line }) => (/\b(?:format|e?print(?:ln)?|write(?:ln)?)!/.test(line) ? BRACES : undefined) },
  // Prose, data, and languages whose strings are only text.
  {
    names:
      /\.(?:md|rst|txt|adoc|html?|bib|cff|jsonc?|toml|[ch](?:c|pp|xx)?|cu|go|java|[rRm]|[fF](?:9[05]|0[38])?|hs|lua)$|^[A-Z]+$/,
    code: () => undefined,
  },
];

/** For a language that is not listed, this matches whatever starts code in any of the common languages. */
const ANY_CODE = /\$[({]|#\{|\{[{%]|`/;

function surroundingsOf(text: string, offset: number): Surroundings {
  const before = text.slice(0, offset);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  // The apostrophe of "It's" opens nothing.
  const strings = /(?:(?<![\w$@])([$@rftbu]{1,2})|(?<!\w)|(?=["`]))(["'`])(?:\\.|(?!\2)[^\\])*(\2|$)/gi;
  const [, prefix = '', quote = ''] = [...line.matchAll(strings)].find(([, , , closing]) => !closing) ?? [];
  return { before, line, quote, prefix };
}

/** The part of `value` that would not be text at `offset` in a file with this name and text. */
export function codeIn(value: string, file: { name: string; text: string }, offset: number): string | undefined {
  // Most values are versions, which are text everywhere.
  if (/^[\w.+-]*$/.test(value)) return undefined;
  const program = /^#!\S*\/(?:env +(?:-\S+ +)*)?([\w.]+)/.exec(file.text)?.[1];
  const languageOf = (name = ''): Language | undefined => LANGUAGES.find(({ names }) => names.test(name));
  const language = languageOf(program) ?? languageOf(file.name);
  if (language) return language.code(surroundingsOf(file.text, offset))?.exec(value)?.[0];
  // A guess does not refuse what the file has there already.
  return file.text.startsWith(value, offset) ? undefined : ANY_CODE.exec(value)?.[0];
}
