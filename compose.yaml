# Untested: no container engine runs where StudyDock is developed.
#
# Put these in a file named .env beside this one:
#   POSTGRES_PASSWORD=…   letters and digits only, since it becomes part of an address
#   STUDYDOCK_URL=…       the address that people will open, such as https://studydock.example.org
# Then make the first admin, and start:
#   docker compose run --rm web user add EMAIL --name NAME --role admin
#   docker compose up -d
name: studydock

x-studydock: &studydock
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    DATABASE_URL: postgresql://studydock:${POSTGRES_PASSWORD:?Set it in .env}@database:5432/studydock
    STUDYDOCK_URL: ${STUDYDOCK_URL:?Set it in .env}
  volumes:
    - data:/data
  depends_on:
    database:
      condition: service_healthy

services:
  database:
    image: postgres:17
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: studydock
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
      # As the embedded database, so that both sort alike.
      POSTGRES_INITDB_ARGS: -E UTF8 --locale=C --lc-ctype=C.UTF-8 --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that prepares a new database listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=studydock]
      interval: 5s
      retries: 12

  web:
    <<: *studydock
    command: [serve, --host, '0.0.0.0']
    ports:
      # For a reverse proxy on this machine, which adds HTTPS.
      - '127.0.0.1:4999:4999'
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:4999/api/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]
      interval: 15s
      start_period: 60s

  worker:
    <<: *studydock
    command: [worker]

volumes:
  data:
  database:
