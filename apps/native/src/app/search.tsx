import { SearchViewModel } from '@quoin/bookshop';
import { useState, type ReactNode } from 'react';
import { Books } from '../components/books';
import { Field } from '../components/controls';
import { Screen } from '../components/screen';
import { useViewModel } from '../hooks';

export default function SearchScreen(): ReactNode {
  const [text, setText] = useState('');
  const results = useViewModel(SearchViewModel, { args: [text.trim(), ''] });
  return (
    <Screen>
      <Field
        label="Title or author"
        value={text}
        onChangeText={setText}
        maxLength={100}
        inputMode="search"
        autoFocus
      />
      <Books list={results} look="results" />
    </Screen>
  );
}
