import { asInteger, defineModule, property, single } from 'quoin';
import { Books, MemoryBooks } from './books';
import { ReadingList } from './reading-list';

export const limit = property('list.limit', { parse: asInteger({ min: 1 }), default: 3 });

export const listModule = defineModule('list', [single(ReadingList, [Books, limit])]);

export const memoryModule = defineModule('memory', [single(MemoryBooks).as(Books)]);
