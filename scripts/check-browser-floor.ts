// Checks the source that runs in browsers against the oldest ones that Belfry supports. The type
// checker says which built-in each name is, and MDN's data says since when it exists.
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import type { CompatData, Identifier } from '@mdn/browser-compat-data';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const FLOOR = { safari: '15.4', safari_ios: '15.4', chrome: '100', firefox: '104' } as const;
const TARGET = Object.entries(FLOOR).map((pair) => pair.join('').replace('safari_', ''));

/** Newer built-ins that are allowed, each in the files whose paths contain this. */
const EXCEPTIONS: Record<string, string> = {
  // Only as the names of methods, which do no harm where the symbols are missing.
  'Symbol.dispose': '/',
  'Symbol.asyncDispose': '/',
  // The inspector is a tool for development, and its floor is Safari 16.4.
  'CSSStyleSheet.replaceSync': '/inspector/',
};

const root = join(import.meta.dirname, '..');
const data = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData;
const builtIns: Identifier = { ...data.api, ...data.javascript['builtins'] };

/** MDN files a member under the class that has it, and TypeScript under other interfaces too. */
const CLASSES: Record<string, string> = {
  Body: 'Response',
  IteratorObject: 'Iterator',
  NavigatorLocks: 'Navigator',
  WindowOrWorkerGlobalScope: 'Window',
};

/** A built-in's name and MDN's entry for it, if that is what is declared here. */
function describe(declaration: ts.Declaration, member: string): [string, Identifier?] {
  const { parent } = declaration;
  const holder = ts.isTypeLiteralNode(parent) ? parent.parent : parent;
  if (!ts.isInterfaceDeclaration(holder) && !ts.isVariableDeclaration(holder)) {
    const entry = builtIns[member] ?? builtIns['Window']![member];
    return entry ? [member, entry] : [member];
  }
  const declared = holder.name.getText().replace(/^Readonly|Constructor$/g, '');
  const owner = CLASSES[declared] ?? declared;
  const entry =
    builtIns[owner]?.[member] ??
    builtIns[owner]?.[`${member}_static`] ??
    (owner.endsWith('Array') ? builtIns['TypedArray']![member] : undefined) ??
    (owner === 'Window' ? builtIns[member] : undefined);
  return entry ? [`${owner}.${member}`, entry] : [member];
}

/** The browsers of the floor that lack it. */
function lacking({ __compat: compat }: Identifier): string[] {
  return Object.entries(FLOOR)
    .filter(([browser, floor]) => {
      const history = [compat?.support[browser as keyof typeof FLOOR] ?? []].flat();
      return !history.some(
        ({ version_added: since, flags, prefix, alternative_name: otherName }) =>
          !(flags ?? prefix ?? otherName) &&
          Number(String(since).replace('≤', '')) <= Number(floor),
      );
    })
    .map((pair) => pair.join(' '));
}

const config = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.build.json'), undefined, {
  ...ts.sys,
  onUnRecoverableConfigFileDiagnostic({ messageText }) {
    throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
  },
})!;
const program = ts.createProgram(config.fileNames, config.options);
const checker = program.getTypeChecker();
const problems: string[] = [];
const used = new Set<string>();

function checkNames(node: ts.Node, file: string): void {
  if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
  ts.forEachChild(node, (child) => checkNames(child, file));
  if (!ts.isIdentifier(node)) return;
  const { parent } = node;
  const symbol =
    ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)
      ? checker.getTypeAtLocation(parent.parent).getProperty(node.text)
      : checker.getSymbolAtLocation(node);
  const declaration = symbol?.declarations?.find((each) =>
    program.isSourceFileDefaultLibrary(each.getSourceFile()),
  );
  const [name, entry] = declaration ? describe(declaration, node.text) : [];
  if (!name || !entry) return;
  used.add(name);
  const browsers = lacking(entry);
  const allowed = EXCEPTIONS[name];
  if (browsers.length && !(allowed && file.includes(allowed)))
    problems.push(`${file} uses ${name}, which is not in ${browsers.join(', ')}`);
}

/** If esbuild has to rewrite a module for the floor, its syntax is too new. */
function checkSyntax(source: ts.SourceFile, file: string): void {
  const { outputText } = ts.transpileModule(source.text, {
    compilerOptions: { target: config.options.target!, module: ts.ModuleKind.ESNext },
  });
  // esbuild counts `\p{…}` as missing until a browser has the newest Unicode tables.
  const supported = { 'regexp-unicode-property-escapes': true };
  const compiled = (target: string[]): string =>
    transformSync(outputText, { target, supported }).code;
  if (compiled(TARGET) !== compiled(['esnext']))
    problems.push(`${file} has syntax that is too new for one of ${TARGET.join(', ')}`);
}

for (const path of config.fileNames) {
  const file = relative(root, path);
  if (file.includes('/layers/server/')) continue;
  const source = program.getSourceFile(path)!;
  checkNames(source, file);
  checkSyntax(source, file);
}
for (const problem of new Set(problems)) console.error(problem);
if (problems.length) process.exitCode = 1;
else console.log(`ok: the syntax and ${used.size} built-ins run in ${TARGET.join(', ')}`);
