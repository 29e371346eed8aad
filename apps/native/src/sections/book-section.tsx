import { BookListViewModel, type Section } from '@quoin/bookshop';
import type { ReactNode } from 'react';
import { Text, View } from 'react-native';
import { Books } from '../components/books';
import { useViewModel } from '../hooks';
import { layout, type } from '../theme';

export function BookSection({ section, look }: { section: Section; look: 'shelf' | 'rows' }): ReactNode {
  const list = useViewModel(BookListViewModel, { args: [section.source] });
  return (
    <View style={layout.stack}>
      <Text role="heading" style={type.heading}>
        {section.title}
      </Text>
      {section.text !== undefined && <Text style={type.blurb}>{section.text}</Text>}
      <Books list={list} look={look} />
    </View>
  );
}
