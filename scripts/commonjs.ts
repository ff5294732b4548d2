// Jest cannot `require` an ES module, so each package also holds its modules as CommonJS. Node and
// bundlers never load those: the conditions before `default` in `exports` keep them on one copy.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build, type BuildOptions } from 'esbuild';

const OPTIONS: BuildOptions = { format: 'cjs', target: 'es2022', tsconfigRaw: {} };
const DEVALUE = 'require("devalue")';

const specifier = (from: string, to: string): string =>
  `./${relative(dirname(from), to).replaceAll('\\', '/')}`;

/** Mirrors the modules of a folder in its `commonjs/`. */
export async function addCommonJs(dist: string): Promise<void> {
  const outdir = join(dist, 'commonjs');
  const modules = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.js'),
  );
  const entryPoints = modules.map((file) => join(dist, file));
  await build({ ...OPTIONS, entryPoints, outbase: dist, outdir });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

  // The entries borrow their declarations, so that a program has one `Register`.
  for (const file of modules.filter((each) => /(index|internal)\.js$/.test(each))) {
    const types = join(outdir, file.replace(/js$/, 'd.ts'));
    writeFileSync(types, `export * from '${specifier(types, join(dist, file))}';\n`);
  }

  // devalue is published only as an ES module, so its users here get a copy.
  const outfile = join(outdir, 'devalue.js');
  const users = modules
    .map((file) => join(outdir, file))
    .filter((file) => readFileSync(file, 'utf8').includes(DEVALUE));
  if (!users.length) return;
  for (const file of users) {
    const path = specifier(file, outfile);
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll(DEVALUE, `require("${path}")`));
  }
  const licence = readFileSync('node_modules/devalue/LICENSE', 'utf8');
  const banner = { js: `/*! devalue\n\n${licence}*/` };
  await build({ ...OPTIONS, entryPoints: ['devalue'], bundle: true, banner, outfile });
}
