# The API and the web app that it serves. See docs/shop/running-the-shop.md.
FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
ENV TURBO_TELEMETRY_DISABLED=1
RUN npx -y -p pnpm@10.34.10 -c "pnpm run shop:install && pnpm exec turbo run build --filter=@quoin/api --filter=@quoin/web"
RUN npx -y -p pnpm@10.34.10 -c "pnpm --filter @quoin/api --prod --ignore-scripts --config.inject-workspace-packages=true deploy out/api"

FROM node:20-bookworm-slim
WORKDIR /shop
COPY --from=build /source/out/api/package.json api/package.json
COPY --from=build /source/out/api/node_modules api/node_modules
COPY --from=build /source/apps/api/migrations api/migrations
COPY --from=build /source/apps/api/dist api/dist
COPY --from=build /source/apps/web/dist web/dist
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
USER node
EXPOSE 3000
HEALTHCHECK --interval=10s --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "--enable-source-maps", "api/dist/main.js"]
