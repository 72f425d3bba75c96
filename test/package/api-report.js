// Prints every public declaration of the built packages. `--write` updates the committed report.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { PACKAGES, ROOT } from '../../packages/runtime/build/workspace.js';

export const REPORT = join(ROOT, 'docs/api-report.txt');

const fileOf = (node) => relative(ROOT, node.getSourceFile().fileName).replaceAll('\\', '/');
const isOurs = (node) => fileOf(node).startsWith('packages/');
const isTopLevel = (node) =>
  ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent) || ts.isVariableDeclaration(node);

export function apiReport() {
  const entries = PACKAGES.map((name) => join(ROOT, 'packages', name, 'dist/index.d.ts'));
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const declarations = new Set();

  /** What a public declaration names is public too, exported or not. */
  const collect = (symbol) => {
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target?.declarations ?? []) {
      if (ts.isSourceFile(node) || !isOurs(node) || !isTopLevel(node) || declarations.has(node))
        continue;
      declarations.add(node);
      const visit = (child) =>
        ts.isIdentifier(child)
          ? collect(checker.getSymbolAtLocation(child))
          : void ts.forEachChild(child, visit);
      visit(node);
    }
  };

  const exported = entries.map((entry, at) => {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(entry)),
    );
    symbols.forEach(collect);
    return [`# @ctrlk/${PACKAGES[at]} exports`, ...symbols.map(({ name }) => name).sort()].join(
      '\n',
    );
  });
  const printed = Array.from(declarations, (node) => ({
    name: node.name?.getText() ?? '',
    text: printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^\s*private (?!constructor).*\n/gm, ''),
  }));
  const order = ({ name, text }) => `${name} ${text}`;
  printed.sort((a, b) => (order(a) < order(b) ? -1 : 1));
  return `${[...exported, '# Declarations', ...printed.map(({ text }) => text)].join('\n\n')}\n`;
}

if (process.argv.includes('--write')) writeFileSync(REPORT, apiReport());
