# From the repository's root: docker build -f deploy/Dockerfile -t telltale:0.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress --threads 1 -Dquick -Dmaven.test.skip -pl launcher -am package

FROM eclipse-temurin:17-jre-noble
COPY --from=build /source/launcher/target/dist/dist /opt/telltale
RUN install -d -o 10001 -g 10001 /var/lib/telltale
# A number, because Kubernetes cannot tell that a name is not root.
USER 10001:10001
ENV TELLTALE_BIND=0.0.0.0 TELLTALE_DATA=/var/lib/telltale JAVA_OPTS=-XX:MaxRAMPercentage=60
VOLUME /var/lib/telltale
EXPOSE 8080
# Bash asks by itself, so the image needs no HTTP client.
HEALTHCHECK --interval=10s --start-period=2m CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/${TELLTALE_PORT:-8080} && printf 'GET /health/live HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["/opt/telltale/bin/telltale"]
CMD ["serve"]
