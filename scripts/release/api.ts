import { join } from 'node:path';
import ts from 'typescript';

/** One export of an entry point. */
export interface Export {
  name: string;
  /** Its declarations, without comments. */
  signature: string;
  documented: boolean;
  /** Whether its doc comment says `@internal`: it is plumbing, which the umbrella leaves out. */
  internal: boolean;
  /** What `@deprecated` says, on the export or on its declaration. */
  deprecated: string | undefined;
}

/** Reads the exports of each entry from the types that are installed in `project`. */
export function readExports(project: string, entries: string[]): Map<string, Export[]> {
  const files = entries.map((entry) => {
    const [scope, name, file = 'index'] = entry.split('/');
    return join(project, 'node_modules', scope, name, 'dist', `${file}.d.ts`);
  });
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const print = (node: ts.Node): string =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

  function describe(alias: ts.Symbol): Export {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const tag = (name: string): ts.JSDocTag | undefined =>
      [alias, symbol]
        .flatMap(({ declarations = [] }) => declarations.flatMap(ts.getJSDocTags))
        .find(({ tagName }) => tagName.text === name);
    return {
      name: alias.name,
      signature: (symbol.declarations ?? [])
        .map(print)
        .join('\n')
        .replace(/^declare /gm, ''),
      documented: symbol.getDocumentationComment(checker).length > 0,
      internal: tag('internal') !== undefined,
      deprecated: ts.getTextOfJSDocComment(tag('deprecated')?.comment),
    };
  }

  return new Map(
    entries.map((entry, position) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(files[position]) as ts.Node);
      const exports = checker.getExportsOfModule(module as ts.Symbol).map(describe);
      return [entry, exports.sort((a, b) => a.name.localeCompare(b.name, 'en'))];
    }),
  );
}
