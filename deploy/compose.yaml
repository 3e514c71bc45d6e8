# UNTESTED: an example of the layout that tests/production runs without containers.
# It needs SECRET_KEY, POSTGRES_PASSWORD and HOST in a .env file beside it.
x-site: &site
  build: {context: .., dockerfile: deploy/Dockerfile}
  restart: unless-stopped
  depends_on: [postgres, redis]
  # With LOCUTORIO_S3_URL instead of this volume, they can be on different machines.
  volumes: [home:/data]
  environment:
    DATABASE_URL: postgresql://postgres:${POSTGRES_PASSWORD}@postgres/postgres
    REDIS_URL: redis://redis
    LOCUTORIO_SECRET_KEY: ${SECRET_KEY}
    LOCUTORIO_HOSTS: ${HOST}
    LOCUTORIO_LOG_FORMAT: json
    # Only the proxy can reach the web processes.
    FORWARDED_ALLOW_IPS: "*"

services:
  web:
    <<: *site
    command: serve --no-worker --host 0.0.0.0
    deploy: {replicas: 2}
  jobs:
    <<: *site
    command: worker --queue jobs
  training:
    <<: *site
    command: worker --queue training
  proxy:
    image: caddy:2
    restart: unless-stopped
    command: caddy reverse-proxy --from ${HOST} --to web:8000
    ports: ["80:80", "443:443"]
    volumes: [certificates:/data]
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment: {POSTGRES_PASSWORD: "${POSTGRES_PASSWORD}"}
    volumes: [database:/var/lib/postgresql/data]
  redis:
    image: redis:7
    restart: unless-stopped

volumes: {home: {}, database: {}, certificates: {}}
