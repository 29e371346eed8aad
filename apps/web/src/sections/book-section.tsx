import { BookListViewModel, type Section } from '@quoin/bookshop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Books } from '../components/books';
import { useViewModel } from '../hooks';

export function BookSection({ section, look }: { section: Section; look: 'shelf' | 'rows' }): ReactNode {
  const list = useViewModel(BookListViewModel, { args: [section.source] });
  const { q = '', genre = '' } = section.source;
  return (
    <section className="section" aria-label={section.title}>
      <header>
        <h2>{section.title}</h2>
        {look === 'shelf' && (
          <Link className="link" to={`/search?${new URLSearchParams({ q, genre })}`}>
            See all<span className="unseen">: {section.title}</span>
          </Link>
        )}
      </header>
      {section.text && <p className="blurb">{section.text}</p>}
      <Books list={list} look={look} />
    </section>
  );
}
