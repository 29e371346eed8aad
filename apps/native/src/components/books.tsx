import type { Book, BookListViewModel } from '@quoin/bookshop';
import { usePrice, useViewModelState } from '@quoin/bookshop/react';
import { router } from 'expo-router';
import type { ReactNode } from 'react';
import { Pressable, ScrollView, StyleSheet, Text, View } from 'react-native';
import { layout, type } from '../theme';
import { Button } from './controls';
import { Cover } from './cover';
import { Failed, Loading } from './states';

const shelfCoverWidth = 128;

export function showBook({ id }: Book): void {
  router.push({ pathname: '/books/[id]', params: { id } });
}

/** A list of books in any of its states. A shelf is one row; rows go on to more pages; results also offer near titles. */
export function Books({
  list,
  look,
}: {
  list: BookListViewModel;
  look: 'shelf' | 'rows' | 'results';
}): ReactNode {
  const { books, nearest = [], loading, hasMore, error } = useViewModelState(list);
  if (books.length === 0) {
    if (look === 'results' && nearest.length > 0) {
      return (
        <View style={layout.stack}>
          <Text aria-live="polite" style={type.blurb}>
            No book {error && 'saved on this device '}has all of these words. These titles are the nearest.
          </Text>
          {nearest.map((book) => (
            <BookLink key={book.id} book={book} />
          ))}
        </View>
      );
    }
    if (loading) return <Loading />;
    return error ? (
      <Failed message={error} retry={() => list.refresh()} />
    ) : (
      <Text style={type.blurb}>No books found.</Text>
    );
  }
  if (look === 'shelf') {
    return (
      <ScrollView
        horizontal
        showsHorizontalScrollIndicator={false}
        style={styles.bleed}
        contentContainerStyle={styles.shelf}
      >
        {books.map((book) => (
          <BookLink key={book.id} book={book} upright />
        ))}
      </ScrollView>
    );
  }
  return (
    <View>
      {books.map((book) => (
        <BookLink key={book.id} book={book} />
      ))}
      {hasMore && <Button look="quiet" text="Show more" disabled={loading} onPress={() => list.loadMore()} />}
    </View>
  );
}

function BookLink({ book, upright }: { book: Book; upright?: boolean }): ReactNode {
  const price = usePrice();
  return (
    <Pressable
      role="link"
      onPress={() => showBook(book)}
      style={upright ? styles.upright : [layout.row, layout.ruled]}
    >
      <Cover book={book} width={upright ? shelfCoverWidth : 52} />
      <View style={upright ? styles.caption : layout.grow}>
        <Text style={[type.title, upright && styles.compact]}>{book.title}</Text>
        <Text style={type.small}>{book.author}</Text>
      </View>
      <Text style={type.body}>{book.stock > 0 ? price(book.priceCents) : 'Sold out'}</Text>
    </Pressable>
  );
}

const styles = StyleSheet.create({
  bleed: { marginHorizontal: -16 },
  shelf: { gap: 16, paddingHorizontal: 16, paddingVertical: 4 },
  upright: { width: shelfCoverWidth, gap: 2 },
  compact: { fontSize: 15 },
  caption: { marginTop: 8 },
});
