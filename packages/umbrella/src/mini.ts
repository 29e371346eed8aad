export * from 'quoin/mini';
