export default { server: { port: 5173, proxy: { '/api': 'http://127.0.0.1:3000' } } };
