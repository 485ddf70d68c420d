import type { CST, Document, Lexer } from 'yaml';
import { checkDepth, syntaxError } from '../errors.js';
import { yamlParser } from '../parsers.js';
import { lenientLexer } from './lenient-lexer.js';

/** Parses without resolving tags or expanding aliases. Returns `undefined` if the text has no document. */
export function parseYaml(text: string): Document.Parsed | undefined {
  let [document, second] = compose(text, new (yamlParser().Lexer)());
  const [error] = document?.errors ?? [];
  if (error) [document, second] = compose(text, lenientLexer());
  // The error of the strict lexer is reported, because it is nearer to a missing quote or bracket.
  if (error && document?.errors.length) throw syntaxError(error.message, error.pos[0]);
  if (second) throw syntaxError('The file holds more than one YAML document', second.range[0]);
  return document;
}

function compose(text: string, lexer: Lexer): (Document.Parsed | undefined)[] {
  // The library's check for repeated keys is switched off, because it takes quadratic time.
  const composer = new (yamlParser().Composer)({ schema: 'failsafe', keepSourceTokens: true, uniqueKeys: false });
  const [first, second] = composer.compose(tokens(text, lexer), true, text.length);
  return [first, second];
}

/** Feeds the parser token by token, so that deep nesting is rejected before it overflows the stack. */
function* tokens(text: string, lexer: Lexer): Generator<CST.Token> {
  const parser = new (yamlParser().Parser)();
  // The library does not recognise a lone carriage return as a line break.
  for (const lexeme of lexer.lex(text.replace(/\r(?!\n)/g, '\n'))) {
    for (const token of parser.next(lexeme)) {
      yield token;
      // Only the first fault is reported, so the rest of the text need not be parsed.
      if (token.type === 'error') return;
    }
    // The stack also holds the document and the scalar being read.
    checkDepth(parser.stack.length - 2, parser.offset);
  }
  yield* parser.end();
}
