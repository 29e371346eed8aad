import { AddToCartViewModel, BookViewModel, describeBook, describeGenre, type Book } from '@quoin/bookshop';
import { useLatestToast, usePrice, useViewModelState } from '@quoin/bookshop/react';
import { useLocalSearchParams } from 'expo-router';
import type { ReactNode } from 'react';
import { Text, View } from 'react-native';
import { Button } from '../../components/controls';
import { Cover } from '../../components/cover';
import { Screen } from '../../components/screen';
import { Absent } from '../../components/states';
import { useViewModel } from '../../hooks';
import { layout, type } from '../../theme';

export default function BookScreen(): ReactNode {
  const { id } = useLocalSearchParams<{ id: string }>();
  const model = useViewModel(BookViewModel, { args: [id] });
  const { book, ...request } = useViewModelState(model);
  return (
    <Screen>
      {book ? (
        <Details book={book} model={model} />
      ) : (
        <Absent {...request} title="No such book" retry={() => model.refresh()} />
      )}
    </Screen>
  );
}

function Details({ book, model }: { book: Book; model: BookViewModel }): ReactNode {
  const cart = useViewModel(AddToCartViewModel);
  const toast = useLatestToast(model, cart);
  const price = usePrice();
  const { year, stock } = describeBook(book);
  return (
    <>
      <View style={[layout.panel, layout.centred]}>
        <Cover book={book} width={160} />
      </View>
      <View style={layout.stack}>
        <Text style={type.eyebrow}>
          {describeGenre(book.genre)} · {year}
        </Text>
        <Text role="heading" style={type.display}>
          {book.title}
        </Text>
        <Text style={type.byline}>{book.author}</Text>
        <Text style={type.blurb}>{book.description}</Text>
      </View>
      <View style={layout.row}>
        <Text style={type.heading}>{price(book.priceCents)}</Text>
        <Text style={type.blurb}>{stock}</Text>
      </View>
      <View style={layout.row}>
        <View style={layout.grow}>
          <Button text="Add to cart" disabled={book.stock === 0} onPress={() => cart.add(book)} />
        </View>
        <Button look="quiet" text="Share" onPress={() => model.share()} />
      </View>
      <Text aria-live="polite" style={toast?.refused ? type.problem : type.good}>
        {toast?.toast}
      </Text>
    </>
  );
}
