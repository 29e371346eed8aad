// CommonJS, so that jest loads it as readily as vitest.
const { execFile, spawn } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { createInterface } = require('node:readline');
const { promisify } = require('node:util');

const dist = join(__dirname, '../../dist');

exports.startApi = async function startApi(options = {}) {
  const home = mkdtempSync(join(tmpdir(), 'quoin-api-'));
  // Neither the developer's variables nor their .env may point a test at real data.
  const env = {
    PATH: process.env.PATH,
    PORT: '0',
    DATA_DIR: join(home, 'data'),
    STAFF_TOKEN_SECRET: randomBytes(24).toString('hex'),
    ...options.env,
  };
  if (options.envFile) writeFileSync(join(home, '.env'), options.envFile);
  let child;
  let exited;
  const killOnExit = () => child?.kill('SIGKILL');
  process.on('exit', killOnExit);

  const api = {
    url: '',
    home,
    dataDir: env.DATA_DIR,
    staffSecret: env.STAFF_TOKEN_SECRET,
    logs: [],
    start: () =>
      new Promise((resolve, reject) => {
        child = spawn(process.execPath, [join(dist, 'main.js')], { env, cwd: home });
        exited = new Promise((done) => child.on('close', done));
        let said = '';
        child.stderr.on('data', (text) => (said += text));
        exited.then((code) => reject(new Error(`The API ended with code ${code}:\n${said}`)));
        createInterface({ input: child.stdout }).on('line', (line) => {
          // A killed process may leave half a line.
          if (!line.startsWith('{') || !line.endsWith('}')) return;
          const entry = JSON.parse(line);
          api.logs.push(entry);
          if (entry.msg !== 'listening') return;
          api.url = entry.url;
          env.PORT = entry.url.split(':').pop();
          resolve();
        });
      }),
    signal: (name) => void child.kill(name),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
    async staffToken(...shops) {
      const args = [join(dist, 'mint-token.js'), '--subject=test', ...shops.map((id) => `--shop=${id}`)];
      return (await promisify(execFile)(process.execPath, args, { env, cwd: home })).stdout.trim();
    },
    async close() {
      await api.stop('SIGKILL');
      process.off('exit', killOnExit);
      rmSync(home, { recursive: true, force: true });
    },
  };

  try {
    await api.start();
    return api;
  } catch (error) {
    await api.close();
    throw error;
  }
};
