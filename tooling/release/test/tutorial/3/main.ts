import { createContainer } from 'quoin';
import { readEnvironment } from 'quoin/node';
import { listModule, memoryModule } from './modules';
import { ReadingList } from './reading-list';

const container = createContainer({ modules: [listModule, memoryModule], properties: readEnvironment() });
console.log(await container.get(ReadingList).add(['Emma', 'Dracula', 'Heidi', 'Kim']));
