# The shop on PostgreSQL. Put DATABASE_PASSWORD and STAFF_TOKEN_SECRET in .env: see docs/shop/running-the-shop.md.
services:
  shop:
    build: .
    ports:
      - '127.0.0.1:3000:3000'
    environment:
      DATABASE_URL: postgres://shop@database/shop
      # Apart from the URL, where some characters would need escaping.
      PGPASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in .env}
      STAFF_TOKEN_SECRET: ${STAFF_TOKEN_SECRET:?Set STAFF_TOKEN_SECRET in .env}
    depends_on:
      database:
        condition: service_healthy
    # The shop gives its requests and jobs 15 seconds to end.
    stop_grace_period: 20s
    restart: unless-stopped

  database:
    image: postgres:15
    environment:
      POSTGRES_USER: shop
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in .env}
    healthcheck:
      # Over TCP, since the server of the first start's set-up listens on a socket only.
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=shop']
      interval: 2s
      retries: 30
    volumes:
      - database:/var/lib/postgresql/data
    restart: unless-stopped

volumes:
  database:
