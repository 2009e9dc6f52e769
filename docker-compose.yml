# Put POSTGRES_PASSWORD, NATS_TOKEN and REMISE_SECRET into a file named .env, each from
# `openssl rand -hex 24`. Then `docker compose up --build` prints the set-up link.
name: remise

x-app: &app
  build: .
  restart: unless-stopped
  init: true
  depends_on: [postgres, nats]
  volumes: ['files:/data']
  # For further settings, such as SMTP_URL.
  env_file: .env
  environment:
    DATABASE_URL: postgres://remise:${POSTGRES_PASSWORD:?}@postgres/remise
    NATS_URL: nats://${NATS_TOKEN:?}@nats:4222
    REMISE_SECRET: ${REMISE_SECRET:?}
    REMISE_PUBLIC_URL: ${REMISE_PUBLIC_URL:-http://localhost:3000}
    REMISE_WAIT_SECONDS: '120'

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    volumes: ['postgres:/var/lib/postgresql']
    environment:
      POSTGRES_USER: remise
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=icu --icu-locale=de-CH
  nats:
    image: nats:2
    restart: unless-stopped
    command: [--jetstream, --store_dir, /data, --auth, '${NATS_TOKEN:?}']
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
