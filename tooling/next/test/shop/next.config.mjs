export default { experimental: { authInterrupts: true, cpus: 1 } };
