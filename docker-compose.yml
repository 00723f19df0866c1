# Needs TELLTALE_TOKEN and GRAFANA_PASSWORD. See docs/operations/deployment.md.
x-node: &node
  build:
    context: .
    dockerfile: deploy/Dockerfile
  environment:
    TELLTALE_TOKEN: ${TELLTALE_TOKEN:?set it to a long random secret}
    TELLTALE_PUBLIC_URL: ${TELLTALE_PUBLIC_URL:-}
    TELLTALE_KAFKA: kafka:9092
    TELLTALE_BEHIND_PROXY: "true"
  depends_on:
    kafka:
      condition: service_healthy
  restart: unless-stopped
  stop_grace_period: 30s
  mem_limit: 1g
  read_only: true
  # Kafka's client unpacks its native compression libraries here.
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  ulimits:
    nofile: 65536

services:
  kafka:
    image: apache/kafka:4.4.0
    environment:
      CLUSTER_ID: dGVsbHRhbGUtY29tcG9zZQ
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data/log
      KAFKA_BROKER_SESSION_TIMEOUT_MS: "2000"
      KAFKA_BROKER_HEARTBEAT_INTERVAL_MS: "500"
      # A lone broker has no replica, so only the disk keeps a write that it has acknowledged.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/9092"]
      interval: 5s
      start_period: 2m
    restart: unless-stopped
    stop_grace_period: 1m

  ingest:
    <<: *node
    command: [serve, --roles, ingest]

  scoring:
    <<: *node
    command: [serve, --roles, scoring]

  web:
    <<: *node
    command: [serve, --roles, web]

  proxy:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    # Loopback only: it speaks plain HTTP, and believes the X-Forwarded-For of the TLS proxy in front.
    ports: ["127.0.0.1:8080:8080"]
    volumes:
      - ./deploy/nginx/compose.conf:/etc/nginx/nginx.conf:ro
      - ./deploy/nginx:/etc/nginx/telltale:ro
    depends_on: [ingest, web]
    restart: unless-stopped
    ulimits:
      nofile: 65536

  prometheus:
    image: prom/prometheus:v3.5.0
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
    restart: unless-stopped

  grafana:
    image: grafana/grafana:12.1.1
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set it to a password for the user admin}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/telltale.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    depends_on: [prometheus]
    restart: unless-stopped

volumes:
  kafka:
  prometheus:
  grafana:
