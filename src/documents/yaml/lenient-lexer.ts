import { Lexer } from 'yaml';

/**
 * PyYAML and libyaml ignore indentation within quotes and brackets, and CFF's own examples rely on that. The library
 * has no option for it, so this file, and no other, reaches into its lexer. Its test fails if an upgrade breaks that.
 */
export function lenientLexer(): Lexer {
  const lexer = new Lexer();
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
