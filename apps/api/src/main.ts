import { runCommand } from './command';
import { runApi } from './run';

await runCommand(() => runApi());
