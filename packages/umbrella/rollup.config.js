import { umbrella } from '@quoin/compiler/umbrella';

export default umbrella({
  entries: {
    index: 'src/index.ts',
    mini: 'src/mini.ts',
    react: 'src/react/index.ts',
    server: 'src/server.ts',
  },
  inline: ['quoin', '@quoin/data', '@quoin/home', '@quoin/checkout'],
});
