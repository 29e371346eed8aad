import {
  bookshopModule,
  createContainer,
  defineModule,
  DeviceStorage,
  Http,
  RandomId,
  Sharing,
  value,
} from '@quoin/bookshop';

const platform = defineModule('platform', [
  value(DeviceStorage, localStorage),
  value(Http, fetch),
  value(RandomId, () => crypto.randomUUID()),
  value(Sharing, {
    share: ({ path }) => navigator.clipboard.writeText(location.origin + path).then(() => 'copied' as const),
  }),
]);

await import.meta.hot?.data.app?.close();
export const app = createContainer({ modules: [bookshopModule, platform], properties: { 'api.url': '' } });
if (import.meta.hot) import.meta.hot.data.app = app;
