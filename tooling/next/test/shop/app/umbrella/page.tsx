// A server component that calls the umbrella's main entry, and renders a component of its React entry.
import { formatMoney } from '@quoin/bookshop';
import { PreviewProvider } from '@quoin/bookshop/react';

export default function Umbrella() {
  return (
    <PreviewProvider fallback="starting">
      <h1>{formatMoney({ cents: 899, currency: 'USD' }, 'en-US')}</h1>
    </PreviewProvider>
  );
}
