import * as prettier from 'prettier';

/** Lays a file out as the project's Prettier would. A configuration that is code is not run, nor is a plugin. */
export async function format(file: string, text: string): Promise<string> {
  const config = await prettier.resolveConfigFile(file);
  const isData = config !== null && !/\.[cm]?[jt]s$/.test(config);
  const own = isData ? await prettier.resolveConfig(file, { config }).catch(() => null) : null;
  return prettier.format(text, {
    ...(own ?? { singleQuote: true, printWidth: 100 }),
    plugins: [],
    parser: 'typescript',
  });
}
