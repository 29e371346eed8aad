import { defineModule, single } from 'quoin';
import { createContainer } from 'quoin/mini';
import { ContainerProvider, hooksFor, useViewModelState } from 'quoin/react';
import { viewModel } from 'quoin/view-model';
import { createRoot } from 'react-dom/client';
import { Books } from './books';
import { ListViewModel } from './list-view-model';

class HttpBooks implements Books {
  async add(title: string) {
    const response = await fetch(`/api/books?${new URLSearchParams({ title })}`, { method: 'POST' });
    if (!response.ok) throw new Error(await response.text());
  }

  async all(): Promise<string[]> {
    return (await fetch('/api/books')).json();
  }
}

const webModule = defineModule('web', [single(HttpBooks).as(Books), viewModel(ListViewModel, [Books])]);
const container = createContainer({ modules: [webModule] });
const { useViewModel } = hooksFor<typeof container>();

function List() {
  const model = useViewModel(ListViewModel);
  const { titles, problem } = useViewModelState(model);
  return (
    <form action={(form) => model.add(String(form.get('title')))}>
      <p role="status">{titles.join(', ')}</p>
      <input name="title" aria-label="Title" required />
      <button>Add</button>
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <ContainerProvider container={container}>
    <List />
  </ContainerProvider>,
);
