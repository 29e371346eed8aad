export default { cacheComponents: true, experimental: { cpus: 1 } };
