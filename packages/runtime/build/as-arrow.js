import { visit } from './syntax.js';

const needsOwnFunction = ({ type, name }) =>
  type === 'ThisExpression' || type === 'MetaProperty' || name === 'arguments';

/** The names that the code uses as constructors, which an arrow function cannot be. */
export function constructorsIn(program) {
  const names = new Set();
  visit(program, (node) => {
    if (node.type === 'NewExpression') names.add(node.callee.name);
    else if (node.superClass) names.add(node.superClass.name);
    else if (node.operator === 'instanceof') names.add(node.right.name);
    else if (node.property?.name === 'prototype') names.add(node.object.name);
  });
  return names;
}

/** A minified function declaration as `name=(…)=>…`, or nothing if an arrow would behave otherwise. */
export function asArrow(declaration, code, constructors) {
  const { id, body } = declaration;
  let isPlain = !declaration.generator && !constructors.has(id.name);
  visit(declaration, (node) => (isPlain &&= !needsOwnFunction(node)));
  if (!isPlain) return undefined;

  const parameters = code.slice(id.end, body.start).replace(/^\(([\w$]+)\)$/, '$1');
  const head = `${id.name}=${declaration.async ? 'async ' : ''}${parameters}=>`;
  const [first] = body.body;
  const result = body.body.length === 1 && first.type === 'ReturnStatement' && first.argument;
  if (!result) return head + code.slice(body.start, body.end);
  const text = code.slice(result.start, result.end);
  return head + (text.startsWith('{') || result.type === 'SequenceExpression' ? `(${text})` : text);
}
