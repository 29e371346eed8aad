import { MemoryBooks } from './books';
import { ReadingList } from './reading-list';

const list = new ReadingList(new MemoryBooks());
console.log(await list.add(['Emma', 'Dracula']));
