package org.ifcgraph.network.internal.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.geometry.Mesh;
import org.ifcgraph.geometry.Part;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.proximity.Body;
import org.ifcgraph.geometry.shared.proximity.BoundingVolumeHierarchy;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.network.Join;

/**
 * Joins elements whose shapes meet. Each end makes at most one join. In order, it joins
 *
 * <ol>
 *   <li>two ends that face each other in the same place, which needs no body and covers most joins;
 *   <li>a remaining end with the body that it touches or enters, such as a pipe that ends in a radiator or in the side of another pipe.
 * </ol>
 *
 * Pipes that cross or lie side by side have no end at the contact, so they are not joined.
 */
final class ShapeJoins {
    /** Two ends face each other if their normals have a greater dot product. It is about 25 degrees, which allows for mitres. */
    private static final double FACING = 0.9;

    /** The centres of two facing ends may be apart by this share of the smaller radius. */
    private static final double OFF_CENTRE = 0.5;

    /** How many of the four points on an end's rim must touch a hollow body. */
    private static final int RIM_POINTS = 3;

    /** An end of one component. Two sockets are equal only if they are the same object. */
    private static final class Socket {
        final Component owner;
        final End end;
        boolean used;

        Socket(Component owner, End end) {
            this.owner = owner;
            this.end = end;
        }
    }

    /** An end that is near another component. */
    private record Contact(Socket socket, Component other) {}

    private final Links links;
    private final Map<Mesh, List<End>> endsOfMeshes = new ConcurrentHashMap<>();

    private ShapeJoins(Links links) {
        this.links = links;
    }

    /** @param usedPorts an end at one of its element's used ports is taken */
    static void add(List<Component> components, List<Port> usedPorts, Links links) {
        ShapeJoins joins = new ShapeJoins(links);
        List<Component> shaped =
                components.stream().filter(each -> each.shape().isPresent()).toList();
        Map<Component, List<Port>> ports = usedPorts.stream().collect(Collectors.groupingBy(Port::owner));
        List<Socket> free = shaped.parallelStream()
                .flatMap(owner -> joins.endsOf(owner).stream()
                        .filter(end -> ports.getOrDefault(owner, List.of()).stream()
                                .noneMatch(port -> port.at().distance(end.centre()) < end.radius()))
                        .map(end -> new Socket(owner, end)))
                .toList();
        joins.joinFacingEnds(free);
        joins.joinEndsToBodies(free, shaped);
    }

    private List<End> endsOf(Component component) {
        List<End> ends = new ArrayList<>();
        for (Part part : component.shape().orElseThrow().parts()) {
            double[] m = part.matrix();
            Transform place = new Transform(
                    new Vec(m[0], m[1], m[2]),
                    new Vec(m[4], m[5], m[6]),
                    new Vec(m[8], m[9], m[10]),
                    new Vec(m[12], m[13], m[14]));
            endsOfMeshes.computeIfAbsent(part.mesh(), EndFinder::of).forEach(end -> ends.add(end.in(place)));
        }
        return component.isSegment() && ends.stream().noneMatch(End::isMouth) ? furthestApart(ends) : ends;
    }

    /** The ends of a solid rectangular segment are the two faces that are furthest apart. */
    private static List<End> furthestApart(List<End> faces) {
        if (faces.size() < 2) {
            return List.of();
        }
        Vec middle = Bounds.around(faces.stream().map(End::centre).toArray(Vec[]::new))
                .centre();
        End one = furthestFrom(middle, faces);
        return Stream.of(one, furthestFrom(one.centre(), faces))
                .map(end -> new End(end.centre(), end.along(), end.across(), true))
                .toList();
    }

    private static End furthestFrom(Vec point, List<End> faces) {
        return Collections.max(
                faces, Comparator.comparingDouble(face -> face.centre().distance(point)));
    }

    private boolean mayJoin(Component one, Component other) {
        return links.mayJoin(one, other)
                && !Collections.disjoint(
                        one.equipment().media(), other.equipment().media())
                && (one.equipment().isPassage() || other.equipment().isPassage());
    }

    private void joinFacingEnds(List<Socket> sockets) {
        record Pair(Socket one, Socket other) {}
        BoundingVolumeHierarchy<Socket> index =
                new BoundingVolumeHierarchy<>(sockets, socket -> Bounds.around(socket.end.centre()));
        List<Pair> pairs = sockets.parallelStream()
                .flatMap(one ->
                        index
                                .near(
                                        Bounds.around(one.end.centre()),
                                        JoinFinder.SAME_PLACE + OFF_CENTRE * one.end.radius())
                                .stream()
                                .filter(other -> one.owner.number() < other.owner.number()
                                        && mayJoin(one.owner, other.owner)
                                        && face(one.end, other.end))
                                .map(other -> new Pair(one, other)))
                .sorted(Comparator.comparing((Pair pair) -> !links.has(pair.one().owner, pair.other().owner))
                        .thenComparing(pair -> pair.one().owner.isSegment()
                                && pair.other().owner.isSegment())
                        .thenComparingDouble(pair -> pair.one()
                                .end
                                .centre()
                                .distance(pair.other().end.centre())))
                .toList();
        for (Pair pair : pairs) {
            if (!pair.one().used && !pair.other().used) {
                pair.one().used = true;
                pair.other().used = true;
                links.add(Link.of(pair.one().owner, pair.other().owner, Join.By.SHAPES, 0));
            }
        }
    }

    private static boolean face(End one, End other) {
        Vec normal = one.normal();
        Vec offset = other.centre().minus(one.centre());
        return Math.abs(normal.dot(other.normal())) > FACING
                && Math.abs(offset.dot(normal)) <= JoinFinder.SAME_PLACE
                && offset.across(normal).length() <= OFF_CENTRE * Math.min(one.radius(), other.radius());
    }

    private void joinEndsToBodies(List<Socket> sockets, List<Component> components) {
        BoundingVolumeHierarchy<Component> index = new BoundingVolumeHierarchy<>(components, ShapeJoins::boundsOf);
        List<Contact> near = sockets.parallelStream()
                .filter(socket -> !socket.used
                        && socket.end.isMouth()
                        && socket.owner.equipment().isPassage())
                .flatMap(socket -> index.near(Bounds.around(socket.end.centre()), JoinFinder.SAME_PLACE).stream()
                        .filter(other -> mayJoin(socket.owner, other) && !areOfDifferentSystems(socket.owner, other))
                        .map(other -> new Contact(socket, other)))
                .toList();
        List<Contact> touching = passing(near, Contact::other, ShapeJoins::meets);
        passing(touching, contact -> contact.socket().owner, (contact, body) -> !isBuried(contact.socket().end, body))
                .stream()
                .collect(Collectors.groupingBy(
                        Contact::socket, LinkedHashMap::new, Collectors.mapping(Contact::other, Collectors.toList())))
                .forEach((socket, met) -> {
                    if (met.stream().noneMatch(other -> links.has(socket.owner, other))) {
                        // Pipes that run on to the centre of a fitting also meet there, but join the fitting.
                        Component other = Collections.min(met, Comparator.comparing(Component::isSegment));
                        links.add(Link.of(socket.owner, other, Join.By.SHAPES, 0));
                    }
                });
    }

    /** A supply pipe that happens to end against a return pipe is no branch of it. */
    private static boolean areOfDifferentSystems(Component one, Component other) {
        return isRun(one)
                && isRun(other)
                && !one.systems().isEmpty()
                && !other.systems().isEmpty()
                && Collections.disjoint(one.systems(), other.systems());
    }

    private static boolean isRun(Component component) {
        return component.isSegment() || component.equipment().part() == Equipment.Part.FITTING;
    }

    /** The contacts that pass a test against a body, in their order. Each body is built once, and is not kept. */
    private static List<Contact> passing(
            List<Contact> contacts, Function<Contact, Component> side, BiPredicate<Contact, Body> test) {
        Set<Contact> passed = contacts.stream().collect(Collectors.groupingBy(side)).entrySet().parallelStream()
                .flatMap(group -> Body.of(group.getKey().shape().stream().toList()).stream()
                        .flatMap(body -> group.getValue().stream().filter(contact -> test.test(contact, body))))
                .collect(Collectors.toSet());
        return contacts.stream().filter(passed::contains).toList();
    }

    private static boolean meets(Contact contact, Body other) {
        End end = contact.socket().end;
        // The end of a thin pipe that lies beside another is only one radius away from it.
        double reach = isRun(contact.other())
                ? Math.min(JoinFinder.SAME_PLACE, OFF_CENTRE * end.radius())
                : JoinFinder.SAME_PLACE;
        return other.distance(end.centre()) <= reach
                || end.rim().stream()
                                .filter(point -> other.distance(point) <= reach)
                                .count()
                        >= RIM_POINTS;
    }

    /** The branch of a tee may be a cylinder of its own, whose inner end lies within the tee. */
    private static boolean isBuried(End end, Body owner) {
        Vec step = end.normal().times(OFF_CENTRE * end.radius());
        return owner.solid().contains(end.centre().plus(step))
                && owner.solid().contains(end.centre().minus(step));
    }

    private static Bounds boundsOf(Component component) {
        return Bounds.of(component.shape().flatMap(Shape::box).orElseThrow());
    }
}
