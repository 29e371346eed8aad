import { defineModule, single } from 'quoin';
import { Books, MemoryBooks } from './books';
import { ReadingList } from './reading-list';

export const listModule = defineModule('list', [single(ReadingList, [Books])]);

export const memoryModule = defineModule('memory', [single(MemoryBooks).as(Books)]);
