import { paidFor, spendSteps } from './budget.js';
import { templateError } from './errors.js';
import { filterNamed } from './filters/all.js';
import { memberOf } from './members.js';
import type { Argument, Call, Expression, Filter, Member } from './nodes.js';
import { COMPARISONS, operate, slice } from './operators.js';
import { show } from './print.js';
import { lookUp, type Scope } from './scope.js';
import { isTruthy, itemsOf, numberOf, typeName, type Value } from './values.js';

export function evaluate(node: Expression, scope: Scope): Value {
  spendSteps();
  switch (node.type) {
    case 'StringLiteral':
    case 'IntegerLiteral':
    case 'FloatLiteral':
      return node.value;
    case 'ArrayLiteral':
    case 'TupleLiteral':
      return node.value.map((item) => evaluate(item, scope));
    case 'ObjectLiteral':
      return new Map([...node.value].map(([key, value]) => [evaluate(key, scope), evaluate(value, scope)]));
    case 'Identifier':
      return lookUp(scope, node.value);
    case 'MemberExpression':
      return member(node, scope);
    case 'CallExpression':
      return call(node, scope);
    case 'FilterExpression':
      return applyFilter(node.filter, evaluate(node.operand, scope), scope);
    case 'SelectExpression':
      return isTruthy(evaluate(node.test, scope)) ? evaluate(node.lhs, scope) : undefined;
    case 'Ternary':
      return evaluate(isTruthy(evaluate(node.condition, scope)) ? node.trueExpr : node.falseExpr, scope);
    case 'UnaryExpression':
      return unary(node.operator.value, evaluate(node.argument, scope));
    case 'BinaryExpression':
      return binary(node.operator.value, node.left, node.right, scope);
  }
}

function unary(operator: string, value: Value): Value {
  if (operator === 'not') return !isTruthy(value);
  return operator === '-' ? -numberOf(value) : numberOf(value);
}

function binary(operator: string, leftNode: Expression, rightNode: Expression, scope: Scope): Value {
  const left = evaluate(leftNode, scope);
  if (operator === 'and') return isTruthy(left) ? evaluate(rightNode, scope) : left;
  if (operator === 'or') return isTruthy(left) ? left : evaluate(rightNode, scope);
  const right = evaluate(rightNode, scope);
  // `1 < x < 5` is parsed as `(1 < x) < 5`, and means `1 < x and x < 5`.
  const isChained =
    /^[<>]/.test(operator) && leftNode.type === 'BinaryExpression' && COMPARISONS.has(leftNode.operator.value);
  return isChained ? left && operate(operator, evaluate(leftNode.right, scope), right) : operate(operator, left, right);
}

function member({ object, property, computed }: Member, scope: Scope): Value {
  const owner = evaluate(object, scope);
  if (property.type === 'SliceExpression') {
    const [start, stop, step] = [property.start, property.stop, property.step].map(
      (end) => end && evaluate(end, scope),
    );
    return slice(owner, start, stop, step);
  }
  return memberOf(owner, !computed && property.type === 'Identifier' ? property.value : evaluate(property, scope));
}

/** `caller` is the body of a `call` block. */
export function call({ callee, args }: Call, scope: Scope, caller?: Value): Value {
  const called = evaluate(callee, scope);
  if (typeof called !== 'function')
    throw templateError(`\`${lastNameIn(callee)}\` is ${typeName(called)}, not a function.`);
  const { positional, named } = argumentsOf(args, scope);
  return paidFor(called(positional, caller ? named.set('caller', caller) : named));
}

export function applyFilter(filter: Filter, value: Value, scope: Scope): Value {
  const { positional, named } = argumentsOf(filter.type === 'CallExpression' ? filter.args : [], scope);
  return paidFor(filterNamed(lastNameIn(filter))([value, ...positional], named));
}

function argumentsOf(args: readonly Argument[], scope: Scope): { positional: Value[]; named: Map<string, Value> } {
  const positional: Value[] = [];
  const named = new Map<string, Value>();
  for (const node of args) {
    if (node.type === 'KeywordArgumentExpression') named.set(node.key.value, evaluate(node.value, scope));
    else if (node.type === 'SpreadExpression') positional.push(...itemsOf(evaluate(node.argument, scope)));
    else if (node.type === 'KeywordSpreadExpression') {
      const entries = evaluate(node.argument, scope);
      for (const key of itemsOf(entries)) named.set(show(key), memberOf(entries, key));
    } else positional.push(evaluate(node, scope));
  }
  return { positional, named };
}

/** The last name in an expression: `authors` in `project.authors()`. */
export function lastNameIn(node: Member['property']): string {
  if (node.type === 'CallExpression') return lastNameIn(node.callee);
  if (node.type === 'MemberExpression') return lastNameIn(node.property);
  return node.type === 'Identifier' ? node.value : '...';
}
