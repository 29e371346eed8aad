import { execFile } from 'node:child_process';

/** What a package manager tells its own scripts, and would mislead another one that a script starts. */
const aboutThisScript =
  /^npm_(package_|lifecycle_|execpath|command|config_(local_prefix|user_agent|call|package)$)/i;

/** The environment for a program that a script starts. */
export const environment = () =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !aboutThisScript.test(name)));

/** Runs a program and gives its standard output. If it fails, the error holds all that it printed. */
export function run(cwd, [program, ...args], env = {}) {
  const options = { cwd, env: { ...environment(), ...env }, maxBuffer: Infinity };
  return new Promise((resolve, reject) => {
    execFile(program, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout.trim()),
    ).stdin.end();
  });
}
