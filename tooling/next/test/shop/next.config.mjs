export default { experimental: { authInterrupts: true, cpus: 1, preloadEntriesOnStart: false } };
