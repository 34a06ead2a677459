# The command line. Build from the root of the checkout: docker build -f docker/Dockerfile -t ifcgraph .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -q -B -Dmaven.test.skip -Dquick -pl apps/cli -am package \
    && mkdir -p /out/bin /out/plugin \
    && cp -r apps/cli/target/lib /out/lib \
    && cp ifcgraph /out/bin/ \
    && cp apps/plugin/target/ifcgraph-plugin.jar /out/plugin/

# The official Neo4j image with the plugin, for compose.yaml.
FROM neo4j:5.26-community AS neo4j
COPY --from=build /out/plugin/ifcgraph-plugin.jar /var/lib/neo4j/plugins/

FROM eclipse-temurin:17-jre AS cli
COPY --from=build /out/bin /opt/ifcgraph/bin
COPY --from=build /out/lib /opt/ifcgraph/lib
RUN chmod -R a+rX /opt/ifcgraph \
    && useradd --uid 10001 --user-group --create-home ifcgraph \
    && install -d -o ifcgraph -g ifcgraph /work
ENV PATH=/opt/ifcgraph/bin:$PATH XDG_CACHE_HOME=/home/ifcgraph/.cache
USER 10001:10001
WORKDIR /work
# The user's first command writes the class archive to its cache, which spares every container that wait.
RUN ifcgraph query --list >/dev/null
ENTRYPOINT ["ifcgraph"]
CMD ["--help"]
