import { Composer, type CST, type Document, Lexer, Parser } from 'yaml';
import { checkDepth, syntaxError } from '../errors.js';
import { lenientLexer } from './lenient-lexer.js';

/** The library's tree, with no tag resolved and no alias expanded. Nothing if the text has no document. */
export function parseYaml(text: string): Document.Parsed | undefined {
  let [document, second] = compose(text, new Lexer());
  const [error] = document?.errors ?? [];
  if (error) [document, second] = compose(text, lenientLexer());
  // The strict lexer stops nearer to a missing quote or bracket.
  if (error && document?.errors.length) throw syntaxError(error.message, error.pos[0]);
  if (second) throw syntaxError('The file holds more than one YAML document', second.range[0]);
  return document;
}

function compose(text: string, lexer: Lexer): (Document.Parsed | undefined)[] {
  // Its own check for repeated keys is quadratic.
  const composer = new Composer({ schema: 'failsafe', keepSourceTokens: true, uniqueKeys: false });
  const [first, second] = composer.compose(tokens(text, lexer), true, text.length);
  return [first, second];
}

/** Feeds the parser by hand, to stop at deep nesting before it overflows the stack. */
function* tokens(text: string, lexer: Lexer): Generator<CST.Token> {
  const parser = new Parser();
  // The library does not know a lone carriage return as a line break.
  for (const lexeme of lexer.lex(text.replace(/\r(?!\n)/g, '\n'))) {
    for (const token of parser.next(lexeme)) {
      yield token;
      // Only the first fault is reported, and a million more would take long.
      if (token.type === 'error') return;
    }
    // The stack also holds the document and the scalar being read.
    checkDepth(parser.stack.length - 2, parser.offset);
  }
  yield* parser.end();
}
