import { BookListViewModel, type Section } from '@quoin/bookshop';
import { usePrice, useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Text, View } from 'react-native';
import { showBook } from '../components/books';
import { Button } from '../components/controls';
import { Cover } from '../components/cover';
import { useViewModel } from '../hooks';
import { layout, type } from '../theme';

export function Banner({ section }: { section: Section }): ReactNode {
  const list = useViewModel(BookListViewModel, { args: [section.source] });
  const book = useViewModelState(list, ({ books }) => books[0]);
  const price = usePrice();
  if (!book) return null;
  return (
    <View style={layout.panel}>
      <View style={layout.row}>
        <View style={[layout.grow, layout.stack]}>
          <Text role="heading" style={type.eyebrow}>
            {section.title}
          </Text>
          <Text style={type.heading}>{book.title}</Text>
          <Text style={type.byline}>{book.author}</Text>
        </View>
        <Cover book={book} width={96} />
      </View>
      <Text style={type.blurb}>{section.text ?? book.description}</Text>
      <Button text={`See the book · ${price(book.priceCents)}`} onPress={() => showBook(book)} />
    </View>
  );
}
