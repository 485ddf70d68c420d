import type { ParseErrorCode } from 'jsonc-parser';
import { checkDepth, syntaxError } from '../errors.js';
import { jsonParser } from '../parsers.js';
import { Literal, setKey, type Value } from '../value.js';

export interface JsonNode {
  readonly value: Value;
  readonly start: number;
  end: number;
  readonly key?: string | undefined;
  readonly keyStart?: number | undefined;
  readonly keyEnd?: number | undefined;
  /** The entries in the order of the text. A repeated key is in this list each time. */
  readonly items: JsonNode[];
  parts?: Map<string | number, JsonNode>;
}

const CAUSES: Readonly<Record<string, string>> = {
  InvalidNumberFormat: 'A number is malformed',
  PropertyNameExpected: 'A key in double quotes is expected',
  ValueExpected: 'A value is expected',
  ColonExpected: 'A colon is expected',
  CommaExpected: 'A comma is expected',
  CloseBraceExpected: 'A closing brace is missing',
  CloseBracketExpected: 'A closing bracket is missing',
  EndOfFileExpected: 'There is more text behind the end of the data',
  InvalidCommentToken: 'JSON does not allow comments',
  UnexpectedEndOfComment: 'A comment is not closed',
  UnexpectedEndOfString: 'A string is not closed',
  UnexpectedEndOfNumber: 'A number is incomplete',
  InvalidUnicode: 'A \\u escape needs four hexadecimal digits',
  InvalidEscapeCharacter: 'A backslash is followed by a character that cannot be escaped',
  InvalidCharacter: 'A string holds a control character that is not escaped',
};

/** A text without any value gives an empty table with an empty range. */
export function readTree(text: string, isLenient: boolean): JsonNode {
  let root: JsonNode = { value: {}, start: 0, end: 0, items: [] };
  const open: { node: JsonNode; content: Value[] | Record<string, Value> }[] = [];
  let key = { name: '', start: 0, end: 0 };
  let lastComma = -1;

  const add = (value: Value, start: number, end: number): JsonNode => {
    const parent = open.at(-1);
    const own = parent && !Array.isArray(parent.content) ? key : undefined;
    const node = { value, start, end, key: own?.name, keyStart: own?.start, keyEnd: own?.end, items: [] };
    if (!parent) root = node;
    else {
      if (Array.isArray(parent.content)) parent.content.push(value);
      else setKey(parent.content, key.name, value);
      parent.node.parts?.set(node.key ?? parent.node.items.length, node);
      parent.node.items.push(node);
    }
    return node;
  };
  const begin = (content: Value[] | Record<string, Value>, offset: number): void => {
    const node = add(content, offset, offset);
    node.parts = new Map();
    checkDepth(open.push({ node, content }), offset);
  };
  const end = (offset: number): void => {
    const closed = open.pop();
    if (closed) closed.node.end = offset + 1;
  };

  const { visit, printParseErrorCode } = jsonParser();
  visit(
    text,
    {
      onObjectBegin: (offset: number): void => begin({}, offset),
      onArrayBegin: (offset: number): void => begin([], offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name: string, start: number, length: number): void {
        key = { name, start, end: start + length };
      },
      onLiteralValue(value: string | number | boolean | null, start: number, length: number): void {
        add(typeof value === 'number' ? new Literal(text.slice(start, start + length)) : value, start, start + length);
      },
      onSeparator(character: string, offset: number): void {
        if (character === ',') lastComma = offset;
      },
      onError(code: ParseErrorCode, offset: number): void {
        if (lastComma >= 0 && /^,\s*[\]}]$/.test(text.slice(lastComma, offset + 1)) && !isLenient) {
          throw syntaxError('JSON does not allow a comma before a closing bracket', lastComma);
        }
        throw syntaxError(CAUSES[printParseErrorCode(code)] ?? 'This is not a JSON value', offset);
      },
    },
    { disallowComments: !isLenient, allowTrailingComma: isLenient, allowEmptyContent: true },
  );
  return root;
}
