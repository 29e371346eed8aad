import { describeGenre, SearchViewModel } from '@quoin/bookshop';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { Books } from '../components/books';
import { Heading } from '../components/states';
import { useViewModel } from '../hooks';

export function SearchScreen(): ReactNode {
  const [parameters] = useSearchParams();
  const text = parameters.get('q')?.trim() ?? '';
  const genre = parameters.get('genre') ?? '';
  const results = useViewModel(SearchViewModel, { args: [text, genre] });
  return (
    <div className="screen">
      <Heading text={text ? `Results for “${text}”` : describeGenre(genre) || 'All books'} />
      <Books list={results} look="grid" />
    </div>
  );
}
