import { library } from '@quoin/config/rollup';
import { nodeResolve } from '@rollup/plugin-node-resolve';

const [code, types] = library();

// The command has its own copy of the container's check. As a dependency, that would be a second quoin in
// every user's install, and could be another version than the one that the command was tested with.
const command = {
  input: { cli: 'src/commands/cli/main.ts' },
  external: (id) => !/^quoin(\/|$)/.test(id) && code.external(id),
  plugins: [nodeResolve({ exportConditions: ['quoin-source'], extensions: ['.ts'] }), ...code.plugins],
  output: code.output.filter(({ format }) => format === 'es'),
};

export default [code, command, types];
