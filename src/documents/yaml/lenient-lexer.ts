import type { Lexer } from 'yaml';
import { yamlParser } from '../parsers.js';

/**
 * A lexer that ignores indentation inside quotes and brackets. PyYAML and libyaml do that, and the examples of CFF rely
 * on it. The library has no such option, so this uses its private members. A test fails if an upgrade breaks that.
 */
export function lenientLexer(): Lexer {
  const lexer = new (yamlParser().Lexer)();
  for (const name of ['parseQuotedScalar', 'parseFlowCollection']) {
    const step: () => Generator<string, string> = Reflect.get(lexer, name);
    Reflect.set(lexer, name, function* (): Generator<string, string> {
      const indent: number = Reflect.get(lexer, 'indentNext');
      Reflect.set(lexer, 'indentNext', 0);
      const next = yield* step.call(lexer);
      Reflect.set(lexer, 'indentNext', indent);
      return next;
    });
  }
  return lexer;
}
