# Put POSTGRES_PASSWORD, NATS_TOKEN and REMISE_SECRET into a file named .env, each from
# `openssl rand -hex 24`. Then `docker compose up --build` prints the set-up link.
name: remise

x-app: &app
  build: .
  restart: unless-stopped
  init: true
  # An app takes up to 20 s to finish what it has begun.
  stop_grace_period: 30s
  depends_on:
    postgres: { condition: service_healthy }
    nats: { condition: service_healthy }
  healthcheck:
    test:
      - CMD
      - node
      - -e
      - "fetch('http://127.0.0.1:9464/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"
    interval: 10s
    timeout: 5s
    start_period: 2m
  volumes: ['files:/data']
  # For further settings, such as SMTP_URL.
  env_file: .env
  environment:
    DATABASE_URL: postgres://remise:${POSTGRES_PASSWORD:?}@postgres/remise
    NATS_URL: nats://${NATS_TOKEN:?}@nats:4222
    REMISE_SECRET: ${REMISE_SECRET:?}
    REMISE_PUBLIC_URL: ${REMISE_PUBLIC_URL:-http://localhost:3000}
    REMISE_MONITOR_PORT: '9464'
    REMISE_WAIT_SECONDS: '120'

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    stop_grace_period: 30s
    healthcheck:
      # Over TCP, which the server does not offer until it has been set up.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, remise]
      interval: 5s
      start_period: 1m
    volumes: ['postgres:/var/lib/postgresql']
    environment:
      POSTGRES_USER: remise
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=icu --icu-locale=de-CH
  nats:
    image: nats:2-alpine
    restart: unless-stopped
    command: [--jetstream, --store_dir, /data, --http_port, '8222', --auth, '${NATS_TOKEN:?}']
    healthcheck:
      test: [CMD, wget, -q, --spider, 'http://127.0.0.1:8222/healthz']
      interval: 5s
      start_period: 1m
    volumes: ['nats:/data']
  gateway:
    <<: *app
    command: [serve, gateway]
    ports: ['127.0.0.1:3000:3000']
  identity-svc:
    <<: *app
    command: [serve, identity-svc]
  operations-svc:
    <<: *app
    command: [serve, operations-svc]
  maintenance-svc:
    <<: *app
    command: [serve, maintenance-svc]
  archive-svc:
    <<: *app
    command: [serve, archive-svc]

volumes:
  files:
  nats:
  postgres:
