import { createContainer } from 'quoin';
import { listModule, memoryModule } from './modules';
import { ReadingList } from './reading-list';

const container = createContainer({ modules: [listModule, memoryModule] });
console.log(await container.get(ReadingList).add(['Emma', 'Dracula']));
