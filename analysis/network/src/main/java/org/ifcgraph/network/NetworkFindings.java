package org.ifcgraph.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.findings.Report;
import org.ifcgraph.findings.shared.Located;
import org.ifcgraph.findings.shared.ReportBuilder;
import org.ifcgraph.findings.shared.model.Column;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.findings.shared.model.Subject;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/** Turns the answers about networks into reports. */
final class NetworkFindings {
    private final List<ModelSource> models;
    private final boolean pictures;
    private final Map<Member, Located> located = new HashMap<>();

    NetworkFindings(List<ModelSource> models, boolean pictures) {
        this.models = models;
        this.pictures = pictures;
    }

    Report of(List<Network> networks, List<String> notes) {
        locate(networks.stream().flatMap(network -> network.members().stream()));
        List<Topic> topics = new ArrayList<>();
        for (Network network : networks) {
            List<Finding> findings = new ArrayList<>();
            network.sources().forEach(source -> findings.add(ofNetwork(network, source, "SOURCE", Mark.SIDE_B)));
            network.openEnds().forEach(end -> findings.add(ofNetwork(network, end, "OPEN_END", Mark.SIDE_A)));
            topics.add(Topic.of(
                            key("network " + network.medium(), network.members().get(0)),
                            "Network " + network.number() + " " + String.join(", ", network.systems()),
                            findings)
                    .withSummary("Elements: " + network.members().size() + ". Open ends: "
                            + network.openEnds().size() + "."));
        }
        List<Column> columns = Stream.of("network", "role", "model", "stepId", "GlobalId", "ifcType", "Name")
                .map(Column::inFiles)
                .toList();
        return finish(
                builder("Networks", columns, topics)
                        .sections("Network")
                        .markLabel(Mark.SIDE_A, "Open end")
                        .markLabel(Mark.SIDE_B, "Source")
                        .card(ReportContent.Tone.PLAIN, networks.size(), networks.size() == 1 ? "network" : "networks"),
                notes);
    }

    private Finding ofNetwork(Network network, Member member, String role, Mark mark) {
        Ref ref = member.element();
        return finding(
                member,
                mark,
                Optional.empty(),
                role,
                Arrays.asList(
                        (long) network.number(),
                        role,
                        member.model(),
                        ref.stepId(),
                        ref.globalId().orElse(null),
                        ref.ifcType(),
                        ref.name().orElse(null)));
    }

    Report of(Trace trace) {
        locate(trace.steps().stream().map(Trace.Step::member));
        String title = "Trace from " + trace.start().element().label();
        List<Finding> findings = trace.steps().stream()
                .map(step -> finding(
                        step.member(),
                        Mark.HIGHLIGHT,
                        Optional.empty(),
                        step.by().name(),
                        step.cells()))
                .toList();
        return finish(
                builder(
                                title,
                                columns(
                                        Trace.Step.COLUMNS,
                                        Map.of("distance", "Joins away", "systems", "Systems", "space", "Space")),
                                List.of(Topic.of(key("trace", trace.start()), title, findings)))
                        .kindHeading("Known by")
                        .markLabel(Mark.HIGHLIGHT, "Reached")
                        .card(ReportContent.Tone.PLAIN, findings.size(), "elements reached"),
                trace.notes());
    }

    Report of(Isolation isolation) {
        locate(isolation.actions().stream().map(Isolation.Action::member));
        String title = "Isolating " + isolation.start().element().label();
        List<Finding> findings = new ArrayList<>();
        long valves = 0;
        for (Isolation.Action action : isolation.actions()) {
            boolean closes = action.role() == Isolation.Role.CLOSE;
            valves += closes ? 1 : 0;
            findings.add(finding(
                    action.member(),
                    closes ? Mark.SIDE_A : Mark.SIDE_B,
                    action.space().filter(any -> !closes),
                    action.role().name(),
                    action.cells()));
        }
        return finish(
                builder(
                                title,
                                columns(Isolation.Action.COLUMNS, Map.of("space", "Space")),
                                List.of(Topic.of(key("isolate", isolation.start()), title, findings)))
                        .kindHeading("Role")
                        .markLabel(Mark.SIDE_A, "Close")
                        .markLabel(Mark.SIDE_B, "Cut off")
                        .markLabel(Mark.CHANGED, "Affected room")
                        .card(ReportContent.Tone.PLAIN, valves, "to close")
                        .card(ReportContent.Tone.PLAIN, findings.size() - valves, "cut off"),
                isolation.notes());
    }

    private static String key(String job, Member member) {
        return String.join(
                "\n",
                job,
                member.model(),
                member.element().globalId().orElse("#" + member.element().stepId()));
    }

    private static List<Column> columns(List<String> keys, Map<String, String> headings) {
        return keys.stream()
                .map(key -> Column.of(key, headings.getOrDefault(key, "")))
                .toList();
    }

    private void locate(Stream<Member> members) {
        Map<String, List<Long>> stepIds = members.collect(Collectors.groupingBy(
                Member::model, Collectors.mapping(member -> member.element().stepId(), Collectors.toList())));
        for (ModelSource model : models) {
            Located.read(model, stepIds.getOrDefault(model.model().name(), List.of()))
                    .values()
                    .forEach(each -> located.put(new Member(each.model(), each.ref()), each));
        }
    }

    private Finding finding(
            Member member, Mark mark, Optional<Member> room, String kind, List<@Nullable Object> cells) {
        Located element = requireNonNull(located.get(member));
        List<Subject> subjects = new ArrayList<>(List.of(element.subject(mark)));
        room.ifPresent(space -> subjects.add(new Subject(space.model(), space.element(), Mark.CHANGED)));
        return new Finding(subjects, kind, element.storey(), Optional.empty(), cells);
    }

    private ReportBuilder builder(String title, List<Column> columns, List<Topic> topics) {
        return new ReportBuilder(title, models.stream().map(ModelSource::model).toList(), columns, topics);
    }

    private Report finish(ReportBuilder report, List<String> notes) {
        notes.forEach(report::note);
        return (pictures
                        ? report.draw(models.stream()
                                .filter(model -> model.model().omittedEntities().isEmpty())
                                .toList())
                        : report)
                .build();
    }
}
