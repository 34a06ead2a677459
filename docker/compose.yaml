# Neo4j with the plugin, and a job that imports a folder of IFC files into it. See docs/docker.md.
services:
  neo4j:
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: neo4j
    environment:
      NEO4J_AUTH: "neo4j/${NEO4J_PASSWORD:?Set NEO4J_PASSWORD to a password of at least 8 characters}"
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_client_allow__telemetry: "false"
    ports:
      - "127.0.0.1:${HTTP_PORT:-7474}:7474"
      - "127.0.0.1:${BOLT_PORT:-7687}:7687"
    volumes:
      - data:/data
    healthcheck:
      # Healthy means that the database answers a logged-in user, and that the plugin is loaded.
      test:
        - CMD-SHELL
        - NEO4J_USERNAME=neo4j NEO4J_PASSWORD="$${NEO4J_AUTH#neo4j/}" cypher-shell -a bolt://127.0.0.1:7687 "RETURN ifc.resolve(null, null)"
      interval: 10s
      timeout: 20s
      retries: 12
      start_period: 30s

  import:
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: cli
    depends_on:
      neo4j:
        condition: service_healthy
    environment:
      NEO4J_URI: bolt://neo4j:7687
      NEO4J_PASSWORD: "${NEO4J_PASSWORD:?Set NEO4J_PASSWORD to a password of at least 8 characters}"
    volumes:
      - "${IFC_DIR:-./models}:/models:ro"
    command: ["import", "/models", "--replace"]

volumes:
  data:
