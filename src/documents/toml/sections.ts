import { type Entry, type Fresh, slotsOf } from '../layout/entries.js';
import { arrangeLines, blocksOf } from '../layout/lines.js';
import { isWhiteSpace, type Source, type Splice } from '../layout/source.js';
import type { Section, TomlNode } from './read.js';

type Content = Section | Fresh<number>;

/** Comment lines below the last pair belong to the section, if a blank line or the end of the file follows them. */
const CLOSING_COMMENTS = /(?:[ \t]*#[^\n]*\n)+(?=[ \t]*\r?\n|$)/y;

/** Collects the sections that are removed, added and moved. For each old section, it records what takes its place. */
export class Sections {
  private readonly places = new Map<Section, Content[]>();
  private readonly changes = new Map<Section, readonly Splice[]>();
  /** Whether a blank line usually precedes a header. */
  private readonly isSpaced: boolean;

  constructor(
    private readonly source: Source,
    private readonly all: readonly Section[],
  ) {
    const later = all.slice(all[0]?.body.length ? 1 : 2);
    this.isSpaced = later.length === 0 || later.some((section) => this.hasBlankAbove(section));
  }

  change(section: Section, splices: readonly Splice[]): void {
    this.changes.set(section, splices);
  }

  remove(node: TomlNode): void {
    for (const section of node.sections) this.places.set(section, []);
  }

  /** Inserts new sections after whatever is now in the place of `beside`, or before it if `leads` is true. */
  add(beside: Section | undefined, texts: readonly string[], leads: boolean, spaced = this.isSpaced): void {
    if (!beside) return;
    const fresh = texts.map((text) => ({ leads, spaced, print: (): string => text }));
    const contents = this.at(beside);
    if (!leads) for (const content of fresh) contents.push(content);
    this.places.set(beside, leads ? [...fresh, ...contents] : contents);
  }

  /** Sets the entries of an array of tables. Each is either an old entry with all its sections, or new text. */
  rearrange(old: readonly TomlNode[], entries: readonly { origin: number | undefined; texts: string[] }[]): void {
    const contents = old.map(({ sections }) => sections.flatMap((section) => this.at(section)));
    const slots = slotsOf(entries);
    const kept = new Set(slots);
    for (const [index, node] of old.entries()) if (!kept.has(index)) this.remove(node);

    const second = old[1]?.section;
    const spaced = second ? this.hasBlankAbove(second) : this.isSpaced;
    let filled = 0;
    let waiting: string[][] = [];
    const flush = (): void => {
      const previous = old[slots[filled - 1] ?? -1]?.sections.at(-1);
      const beside = previous ?? old[slots[0] ?? 0]?.section;
      if (waiting.length > 0) this.add(beside, waiting.flat(), !previous && slots.length > 0, spaced);
      waiting = [];
    };
    for (const { origin } of entries.filter((entry) => entry.origin !== undefined)) {
      const slot = old[slots[filled++] ?? -1];
      if (!slot?.section || origin === undefined || slot === old[origin]) continue;
      this.remove(slot);
      this.places.set(slot.section, contents[origin] ?? []);
    }
    filled = 0;
    for (const { origin, texts } of entries) {
      if (origin === undefined) waiting.push(texts);
      else {
        flush();
        filled++;
      }
    }
    flush();
  }

  splices(): Splice[] {
    const { source } = this;
    if (this.places.size === 0) return [...this.changes.values()].flat();
    const shown = this.all.filter(({ header, body }) => header.end > 0 || body.length > 0);
    const ranges = shown.map(({ header, body, isListEntry }) => {
      const end = source.nextLine((body.at(-1) ?? header).end - 1);
      const start = header.end > 0 ? header.start : 0;
      return { start, end: end + source.match(CLOSING_COMMENTS, end).length, isListEntry };
    });
    const origins = new Map(shown.map((section, index) => [section, index]));
    const entries = this.all
      .flatMap((section) => this.at(section))
      .flatMap((content): Entry<number>[] => {
        if ('print' in content) return [content];
        const origin = origins.get(content);
        return origin === undefined ? [] : [{ origin, splices: this.changes.get(content) ?? [] }];
      });
    return arrangeLines(source, blocksOf(source, ranges, 0), entries, source.text.length);
  }

  private at(section: Section): Content[] {
    return this.places.get(section) ?? [section];
  }

  private hasBlankAbove({ header }: Section): boolean {
    const [block] = blocksOf(this.source, [header], 0);
    return block !== undefined && block.above > 0 && isWhiteSpace(this.source.line(block.above - 1));
  }
}
