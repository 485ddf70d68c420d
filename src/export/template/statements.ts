import { checkSize, joinTexts, spendSteps } from './budget.js';
import { atTag, templateError } from './errors.js';
import { applyFilter, call, evaluate, lastNameIn } from './expressions.js';
import type { Block, Expression, For, Parameter, Statement } from './nodes.js';
import { show } from './print.js';
import { innerScope, type Scope } from './scope.js';
import { type Callable, dictionary, isEqual, isTruthy, itemsOf, type Value } from './values.js';

/** The cost of one pass through a loop or one call of a macro, in addition to its body. */
const STEPS_FOR_A_SCOPE = 10;

export function renderBlock(block: Block, scope: Scope): string {
  let text = '';
  let offset: number | undefined;
  for (const node of block) {
    if (node.type === 'Comment') offset = Number(node.value);
    else {
      atTag(offset, () => {
        text += render(node, scope);
        checkSize(text.length);
      });
    }
  }
  return text;
}

function render(node: Statement, scope: Scope): string {
  switch (node.type) {
    case 'If':
      return renderBlock(isTruthy(evaluate(node.test, scope)) ? node.body : node.alternate, scope);
    case 'For':
      return renderLoop(node, scope);
    case 'Set':
      assign(
        node.assignee,
        node.value ? evaluate(node.value, scope) : renderBlock(node.body, innerScope(scope)),
        scope,
      );
      return '';
    case 'Macro':
      assign(node.name, macro(node.args, node.body, scope), scope);
      return '';
    case 'CallStatement':
      return show(call(node.call, scope, macro(node.callerArgs ?? [], node.body, scope)));
    case 'FilterStatement':
      return show(applyFilter(node.filter, renderBlock(node.body, innerScope(scope)), scope));
    default:
      return show(evaluate(node, scope));
  }
}

function assign(target: Expression, value: Value, scope: Scope): void {
  if (target.type === 'Identifier') scope.variables.set(target.value, value);
  else if (target.type === 'TupleLiteral') {
    const items = itemsOf(value);
    if (items.length !== target.value.length) {
      throw templateError(`It needs ${target.value.length} values to unpack, and gets ${items.length}.`);
    }
    for (const [index, part] of target.value.entries()) assign(part, items[index], scope);
  } else {
    const owner = target.type === 'MemberExpression' && !target.computed && evaluate(target.object, scope);
    if (!(owner instanceof Map)) throw templateError('Only a name or an attribute of a namespace can be set.');
    owner.set(lastNameIn(target), value);
  }
}

function renderLoop({ loopvar, iterable, body, defaultBlock }: For, scope: Scope): string {
  // Each pass has its own scope, so a variable that it sets is gone in the next pass.
  const scopeWith = (item: Value, variables: Record<string, Value> = {}): Scope => {
    const inner = innerScope(scope, variables);
    assign(loopvar, item, inner);
    return inner;
  };
  const items =
    iterable.type === 'SelectExpression'
      ? itemsOf(evaluate(iterable.lhs, scope)).filter((item) => isTruthy(evaluate(iterable.test, scopeWith(item))))
      : itemsOf(evaluate(iterable, scope));
  if (items.length === 0) return renderBlock(defaultBlock, innerScope(scope));
  const changed = changeDetector();
  return joinTexts(items, '', (item, index) => {
    spendSteps(STEPS_FOR_A_SCOPE);
    return renderBlock(body, scopeWith(item, { loop: loopVariable(items, index, changed) }));
  });
}

function loopVariable(items: readonly Value[], index: number, changed: Callable): Value {
  const { length } = items;
  return dictionary({
    index: index + 1,
    index0: index,
    revindex: length - index,
    revindex0: length - index - 1,
    first: index === 0,
    last: index === length - 1,
    length,
    previtem: items[index - 1],
    nextitem: items[index + 1],
    cycle: (choices: readonly Value[]): Value => choices[index % choices.length],
    changed,
  });
}

function changeDetector(): Callable {
  let previous: Value;
  return ([...values]: readonly Value[]): Value => {
    const isChanged = !isEqual(previous, values);
    previous = values;
    return isChanged;
  };
}

function macro(parameters: readonly Parameter[], body: Block, scope: Scope): Callable {
  const names = parameters.map((parameter) => (parameter.type === 'Identifier' ? parameter : parameter.key).value);
  return (positional: readonly Value[], named: ReadonlyMap<string, Value>): Value => {
    spendSteps(STEPS_FOR_A_SCOPE);
    const inner = innerScope(scope, {
      caller: named.get('caller'),
      varargs: positional.slice(names.length),
      kwargs: new Map([...named].filter(([name]) => name !== 'caller' && !names.includes(name))),
    });
    for (const [index, parameter] of parameters.entries()) {
      const name = names[index] ?? '';
      const given = index < positional.length ? positional[index] : named.get(name);
      const takesDefault = index >= positional.length && !named.has(name) && parameter.type !== 'Identifier';
      inner.variables.set(name, takesDefault ? evaluate(parameter.value, inner) : given);
    }
    return renderBlock(body, inner);
  };
}
